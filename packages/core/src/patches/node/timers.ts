import { calledByNode } from '../../host/callers';
import { originalOf, patchMethod, type HostFunction } from '../../host/patch-table';
import { patchModule, patchShared, relay } from '../../host/shared';
import { context, inRootZone } from '../../zone/context';
import { patchTimer } from '../timers/patch-timers';
import type { TimerKind } from '../timers/timer-task';
import { promisedTimers, type NodeTimerKinds } from './timer-promises';

const CLEARED_BY = {
  setTimeout: 'clearTimeout',
  setInterval: 'clearInterval',
  setImmediate: 'clearImmediate',
};

/**
 * Sends the user's calls of `target[name]` to `zoned`, outside the root zone. A module of Node's that loads
 * after the patch takes the function too, for housekeeping that has to stay on real time.
 */
function patchForUsers(target: object, name: string, zoned: (original: HostFunction) => HostFunction): void {
  patchMethod(target, name, (original) => {
    const forUsers = zoned(original);
    const entry: HostFunction = relay(function (this: unknown, ...args) {
      if (context.zone === context.root) return original.apply(this, args);
      return calledByNode(entry) ? inRootZone(() => original.apply(this, args)) : forUsers.apply(this, args);
    }, original);
    return entry;
  });
}

function patchCallbackTimers(timers: object): NodeTimerKinds {
  const kinds: Record<string, TimerKind> = {};
  const members = timers as Record<string, HostFunction>;
  for (const [set, clear] of Object.entries(CLEARED_BY)) {
    const zoned = { [set]: originalOf(members, set), [clear]: originalOf(members, clear) };
    kinds[set] = patchTimer(zoned, set as keyof typeof CLEARED_BY)!;
    patchForUsers(timers, set, () => zoned[set]!);
    patchShared(timers, clear, () => zoned[clear]!);
  }
  return kinds as NodeTimerKinds;
}

/** `node:timers` and `node:timers/promises`, which is also what `util.promisify` makes of a timer function. */
export function patchNodeTimers(): void {
  patchModule('timers', (timers) => {
    const kinds = patchCallbackTimers(timers);
    patchModule('timers/promises', (promises) => {
      const zoned = promisedTimers(kinds, promises);
      for (const name of Object.keys(CLEARED_BY) as (keyof typeof CLEARED_BY)[]) {
        patchForUsers(promises, name, () => zoned[name] as HostFunction);
      }
      const { scheduler } = promises;
      const onScheduler = (name: string, call: HostFunction): void =>
        patchForUsers(Object.getPrototypeOf(scheduler) as object, name, (original) => {
          return function (this: unknown, ...args) {
            return (this === scheduler ? call : original).apply(this, args);
          };
        });
      onScheduler('wait', (delay, options) => zoned.setTimeout(delay, undefined, options));
      onScheduler('yield', () => zoned.setImmediate());
    });
  });
}
