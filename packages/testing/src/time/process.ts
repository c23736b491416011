import { patches, type HostFunction, type NodeHost } from '@tickzone/core';
import type { VirtualClock } from '../clock/virtual-clock';
import { clockFollower, followClock } from './follow-clock';
import { MonotonicSource, toHrtime, toNanoseconds } from './monotonic';

let hrtimeSource = new MonotonicSource(() => 0);

/** What `process.hrtime.bigint()` gives on `clock`. */
export function hrtimeNow(clock: VirtualClock): bigint {
  hrtimeSource.readOn(clock);
  return toNanoseconds(hrtimeSource.startOn(clock)) + toNanoseconds(clock.elapsed);
}

export function patchProcessClocks(node: NodeHost): void {
  const { process } = node;
  const hrtime = patches.originalOf(process, 'hrtime');
  const { bigint } = hrtime;
  hrtimeSource = new MonotonicSource(() => Number(bigint()) / 1e6);

  const follower = clockFollower(hrtime as HostFunction, (clock, real, [since]) => {
    // For Node's own error about a bad argument.
    if (since !== undefined) real(since);
    return toHrtime(hrtimeNow(clock), since as [number, number] | undefined);
  });
  followClock(follower, 'bigint', hrtimeNow);
  patches.value(process, 'hrtime', follower);

  const uptime = new MonotonicSource(process.uptime, 1000);
  followClock(process, 'uptime', (clock) => uptime.readOn(clock));
  // Jest reads the exports of its `process` anew for each file.
  if (!node.sandboxed) node.builtin('module').syncBuiltinESMExports();
}
