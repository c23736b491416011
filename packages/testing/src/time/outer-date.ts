// A sandbox, such as a Jest test file, has a `Date` of its own. jsdom and happy-dom live outside it, and read the `Date`
// of Node's realm for their cookies, files and events.
import { host, nodeHost, patches, type HostFunction } from '@tickzone/core';
import { isOwn } from '../authors/own-code';
import { READER_DEPTH, STACK_DEPTH } from '../base/limits';
import { currentClock } from '../clock/zone-keys';
import { inPackages, isNode } from '../reports/frames';
import { dateArguments } from './date';
import { replaceFunction } from './follow-clock';

/** What a test can set off in Jest itself: by writing to a stream, or by loading a module. */
export const isJestsService = inPackages(String.raw`@jest[\\/](?:reporters|transform)|jest-resolve`);
const isJest = inPackages(String.raw`@jest|jest-[\w-]+`);
const isJestsFakeTimers = inPackages(String.raw`@jest[\\/]fake-timers`);
const isJsdom = inPackages('jsdom');

/** Whether it was Node or the runner that called the running function `callee`. */
function keepsRealTime(callee: HostFunction): boolean {
  const callers = (depth: number): string[] => host.callerFiles(callee, depth).filter((file) => !isOwn(file));
  const [reader = '', itsCaller = ''] = callers(READER_DEPTH);
  // Jest's fake timers ask for themselves only to know where to start, and that is at the test's time.
  if (isJest(reader)) return !(isJestsFakeTimers(reader) && isJestsFakeTimers(itsCaller));
  // jsdom asks for every event, and no service uses it, so it is spared the whole stack.
  return isNode(reader) || (!isJsdom(reader) && callers(STACK_DEPTH).some(isJestsService));
}

let isPatched = false;

/** Puts the `Date` of Node's realm on the clock of the calling zone. It is left alone in a file that has no clock. */
export function patchOuterDate(): void {
  if (isPatched || !nodeHost?.sandboxed) return;
  isPatched = true;
  const outer = host.evaluate<typeof globalThis>('globalThis');
  const { Date, Reflect } = outer;
  const follows = (callee: HostFunction): boolean => currentClock() !== undefined && !keepsRealTime(callee);

  replaceFunction(Date, 'now', (realNow) => {
    const now = (): unknown => (follows(now) ? currentClock()!.wallNow : realNow());
    return patches.disguise(now, realNow);
  });

  function construct(...[, args, newTarget]: unknown[]): Date {
    const meant = follows(construct) ? dateArguments(args as unknown[]) : (args as unknown[]);
    return Reflect.construct(
      Date,
      meant,
      newTarget === follower ? Date : (newTarget as DateConstructor),
    ) as Date;
  }
  // Made of that realm's parts, so that a module which keeps it does not keep the sandbox.
  const traps = Object.assign(new outer.Object(), {
    construct: patches.relay(construct, Reflect.construct as HostFunction),
  });
  const follower: DateConstructor = new outer.Proxy(Date, traps as ProxyHandler<DateConstructor>);
  patches.property(Date.prototype, 'constructor', { value: follower, writable: true });
  patches.property(outer, 'Date', { value: follower, writable: true });
}
