import { patches, type HostFunction, type NodeHost } from '@tickzone/core';
import type { VirtualClock } from '../clock/virtual-clock';
import { clockFollower, followClock } from './follow-clock';
import { monotonicStart, toHrtime, toNanoseconds } from './monotonic';

let hrtimeStart: (clock: VirtualClock) => number = () => 0;

/** What `process.hrtime.bigint()` gives on `clock`. */
export function hrtimeNow(clock: VirtualClock): bigint {
  return toNanoseconds(hrtimeStart(clock)) + toNanoseconds(clock.elapsed);
}

export function patchProcessClocks(node: NodeHost): void {
  const { process } = node;
  const hrtime = patches.originalOf(process, 'hrtime');
  const { bigint } = hrtime;
  hrtimeStart = monotonicStart(() => Number(bigint()) / 1e6);

  const follower = clockFollower(hrtime as HostFunction, (clock, real, [since]) => {
    // For Node's own error about a bad argument.
    if (since !== undefined) real(since);
    return toHrtime(hrtimeNow(clock), since as [number, number] | undefined);
  });
  followClock(follower, 'bigint', hrtimeNow);
  patches.value(process, 'hrtime', follower);

  const uptimeStart = monotonicStart(process.uptime);
  followClock(process, 'uptime', (clock) => uptimeStart(clock) + clock.elapsed / 1000);
  // Jest reads the exports of its `process` anew for each file.
  if (!node.sandboxed) node.builtin('module').syncBuiltinESMExports();
}
