import { nodeHost, patches, Zone } from '@tickzone/core';
import { misuse } from '../reports/misuse';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import type { Library } from '../scopes/library';
import { clockFollower, followClock } from '../time/follow-clock';
import { zoneAware } from '../time/host-functions';
import { MonotonicSource } from '../time/monotonic';
import { performanceNow } from '../time/performance';
import { followPromises, followSharedIo, refuseCalls, type Peek } from './io';
import { followNetwork, followServers } from './network';

interface BunGlobal {
  readonly $: { ShellPromise: { prototype: object } };
  readonly password: object;
  readonly dns: object;
  file(path: string): object;
  readonly peek: { status(promise: Promise<unknown>): string };
  sleep(time: number | Date): Promise<void>;
  nanoseconds(): number;
}

function putOwnTimeOnClock(Bun: BunGlobal): void {
  patches.method(Bun, 'sleep', (sleep) => (time) => {
    if (Zone.current === Zone.root || !(typeof time === 'number' || time instanceof Date)) return sleep(time);
    const ms = time instanceof Date ? time.getTime() - Date.now() : time;
    return new Promise<void>((resolve) => zoneAware.setTimeout!(resolve, Math.max(0, ms)));
  });
  const { nanoseconds } = Bun;
  const sinceStart = new MonotonicSource(() => nanoseconds() / 1e6);
  patches.method(Bun, 'nanoseconds', (real) =>
    clockFollower(real, (clock) => Math.round(sinceStart.readOn(clock) * 1e6)),
  );
  // It is no method of the prototype here.
  followClock(performance, 'now', performanceNow);
}

function followOwnIo(Bun: BunGlobal, isPending: Peek): void {
  followPromises(isPending, 'Bun', Bun, ['write']);
  followPromises(isPending, 'Bun', Bun, ['spawn'], (child) => (child as { exited: unknown }).exited);
  followPromises(isPending, 'Bun.$', Bun.$.ShellPromise.prototype, ['then']);
  followPromises(isPending, 'Bun.password', Bun.password, ['hash', 'verify']);
  followPromises(isPending, 'Bun.dns', Bun.dns);
  followPromises(isPending, 'Bun.file', Object.getPrototypeOf(Bun.file('.')) as object);
  followServers(Bun, 'serve');
  refuseCalls('a socket of its own', Bun, ['connect', 'udpSocket']);
}

function refuseStrictMicrotasks({ settings }: FakeAsyncZoneSpec): void {
  if (!settings.strictMicrotasks) return;
  throw misuse(
    'Bun does not tell when the code after an await is ready, so strictMicrotasks cannot hold there. Drop the option.',
  );
}

function install(): void {
  const { Bun } = globalThis as unknown as { Bun: BunGlobal };
  putOwnTimeOnClock(Bun);
  const isPending: Peek = (promise) => Bun.peek.status(promise) === 'pending';
  followSharedIo(isPending);
  followNetwork();
  followOwnIo(Bun, isPending);
}

export const BUN: Library | undefined =
  nodeHost?.name === 'bun' ? { install, otherClock: { join: refuseStrictMicrotasks } } : undefined;
