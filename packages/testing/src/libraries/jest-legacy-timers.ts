// Jest's legacy fake timers keep their queue out of reach, so `fakeAsync` refuses them.
import { host, Zone, type HostFunction } from '@tickzone/core';
import { misuse } from '../reports/misuse';
import { addOtherClock } from '../test/other-clocks';
import { ownerOf, zoneAware } from '../time/host-functions';

function isLegacyFake(setTimeout: unknown): boolean {
  const mock = setTimeout as { getMockImplementation?(): HostFunction | undefined } | undefined;
  return mock?.getMockImplementation?.()?.name === 'bound _fakeSetTimeout';
}

/** Then they are beneath our patches, and turning them off takes the patches away. */
const wereOnAtLoad = isLegacyFake(zoneAware.setTimeout);

/** Turning them off puts back the functions that Jest saw before our patches. */
function restorePatches(): void {
  for (const [name, patched] of Object.entries(zoneAware)) {
    const owner = ownerOf(name);
    if (patched && owner[name] === owner[Zone.__symbol__(name)]) owner[name] = patched;
  }
}

/** What the floor that knows zone.js may change: there a body runs beside them, and they keep the timers that it sets. */
export const legacyTimers = { areRefused: (): boolean => true };

function refuseLegacyTimers(): void {
  const { setTimeout } = globalThis;
  if ((wereOnAtLoad || isLegacyFake(setTimeout)) && legacyTimers.areRefused()) {
    throw misuse(
      "fakeAsync() cannot share a time line with Jest's legacy fake timers. " +
        'Remove the option legacyFakeTimers, or leave those timers off in this test.',
    );
  }
  if (setTimeout !== zoneAware.setTimeout) restorePatches();
}

export function plugInJestLegacyTimers(): void {
  if (host.jest.isSandbox) addOtherClock({ join: refuseLegacyTimers, update: refuseLegacyTimers });
}
