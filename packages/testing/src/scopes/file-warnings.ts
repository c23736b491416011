// What a test file remembers from one test to the next, to warn of it at its end or to explain a later failure.
import { EXPLAINED_IN_FULL, SHOWN } from '../base/limits';
import type { VirtualTimer } from '../clock/virtual-timer';
import { groupBy } from '../reports/group-by';
import { leakReport } from '../reports/messages';
import { Origin } from '../reports/origin';
import { forgetWarnings, warn } from '../reports/warnings';
import { frameLines, type Work } from '../reports/work-list';

const uncalled = new Map<object, Origin>();
const leaksByOrigin = new Map<string, { virtual: Work[]; real: Work[]; tests: number; timers: number }>();
let cancelled: Work[] = [];

/** Remembers the latest of these timers that dependencies had set. They have gone with their clock. */
export function noteCancelled(timers: VirtualTimer[]): void {
  for (const { task, delay, periodic, evidence, origin = evidence } of timers.slice(0, EXPLAINED_IN_FULL)) {
    if (origin?.author.kind === 'dependency')
      cancelled.unshift({ source: task.source, delay, periodic, origin });
  }
  cancelled = cancelled.slice(0, SHOWN.places);
}

export function cancelledTimers(): Work[] {
  return cancelled;
}

/** A test has made `fn`, with `fakeAsync` or the like. If nobody calls that, its assertions never run. */
export function expectCall(fn: object): void {
  uncalled.set(fn, new Origin());
}

export function noteCall(fn: object): void {
  if (uncalled.size > 0) uncalled.delete(fn);
}

export function leakOriginKey({ source, origin }: Work): string {
  return `${source} ${origin?.author.setter?.text ?? ''}`;
}

/** Counts the leaks of one test, for one warning about each line that set any. */
export function tallyLeaks(virtual: Work[], real: Work[]): void {
  const isReal = new Set(real);
  for (const group of groupBy([...virtual, ...real], leakOriginKey)) {
    const key = leakOriginKey(group[0]!);
    const sample = {
      virtual: group.filter((timer) => !isReal.has(timer)),
      real: group.filter((timer) => isReal.has(timer)),
    };
    const tally = leaksByOrigin.get(key) ?? { ...sample, tests: 0, timers: 0 };
    tally.tests++;
    tally.timers += group.length;
    leaksByOrigin.set(key, tally);
  }
}

/** Call it after a file's last hook. */
export function giveFileWarnings(): void {
  for (const { virtual, real, tests, timers } of leaksByOrigin.values()) {
    const count =
      tests > 1
        ? `${tests} tests in this file left ${timers} timers from one line. The first of them had:\n`
        : '';
    console.warn(count + leakReport(virtual, real).message);
  }
  for (const [origin] of groupBy([...uncalled.values()], ({ author }) => author.setter?.text)) {
    warn(
      'A test made a function with fakeAsync(), waitForAsync() or explore(), and never called it, so its body did not run.\n' +
        `${frameLines(origin).slice(0, 1).join('')}\n` +
        "Give the function to the runner, as in test('…', fakeAsync(() => {…})), or call it.",
    );
  }
  leaksByOrigin.clear();
  uncalled.clear();
  cancelled = [];
  forgetWarnings();
}
