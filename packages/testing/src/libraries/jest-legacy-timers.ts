// Jest's legacy fake timers keep their queue out of reach, so `fakeAsync` refuses them.
import { host, type HostFunction } from '@tickzone/core';
import { profile } from '../base/profile';
import { misuse } from '../reports/misuse';
import type { Library } from '../scopes/library';
import { ownerOf, zoneAware } from '../time/host-functions';

function isLegacyFake(setTimeout: unknown): boolean {
  const mock = setTimeout as { getMockImplementation?(): HostFunction | undefined } | undefined;
  return mock?.getMockImplementation?.()?.name === 'bound _fakeSetTimeout';
}

/** Then they are beneath our patches, and turning them off takes the patches away. */
const wereOnAtLoad = isLegacyFake(zoneAware.setTimeout);

function refuseLegacyTimers(): void {
  const { setTimeout } = globalThis;
  if ((wereOnAtLoad || isLegacyFake(setTimeout)) && profile().libraryTerms.refusesLegacyTimers()) {
    throw misuse(
      "fakeAsync() cannot share a time line with Jest's legacy fake timers. " +
        'Remove the option legacyFakeTimers, or leave those timers off in this test.',
    );
  }
}

function join(): void {
  refuseLegacyTimers();
  if (!isLegacyFake(globalThis.setTimeout)) return;
  for (const name of ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'])
    ownerOf(name)[name] = zoneAware[name];
}

export const JEST_LEGACY_TIMERS: Library = {
  otherClock: host.jest.isSandbox ? { join, update: refuseLegacyTimers } : undefined,
};
