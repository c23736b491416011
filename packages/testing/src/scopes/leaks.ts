import { isTurn, isUpkeep } from '../clock/ownership';
import type { VirtualTimer } from '../clock/virtual-timer';
import { isAllowed, setterName } from '../reports/allowed-leaks';
import { groupBy } from '../reports/group-by';
import { leakReport } from '../reports/messages';
import type { Origin } from '../reports/origin';
import { sourceText } from '../reports/source-text';
import { isNewInFile } from '../reports/warnings';
import { callbackName, type Work } from '../reports/work-list';
import type { Settings } from '../settings/policy';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import type { Call } from './call';
import { leakOriginKey, tallyLeaks } from './file';
import { currentObserver } from './observer';

const SETS_A_TIMER = /\b(?:setTimeout|setImmediate|requestAnimationFrame|requestIdleCallback)\b/;

/** A report may have a million timers. */
const GUESSES = 100;

function isLeak(timer: VirtualTimer, { allowLeaks }: Settings): boolean {
  if (timer.role !== 'owed' || isUpkeep(timer) || isAllowed(timer.origin, allowLeaks)) return false;
  const isUnreferenced =
    (timer.task.data?.handle as Partial<NodeJS.Timeout> | undefined)?.hasRef?.() === false;
  return !(isUnreferenced && timer.setter === 'dependency' && isTurn(timer.task));
}

/** A guess at whether the timer will set its own successor: it has done so, or its code looks as if it would. */
function rearms(
  { task, generation }: VirtualTimer,
  origin: Origin | undefined,
  codeThatRan: Set<string>,
): boolean {
  const code = sourceText(task.callback);
  if ((generation > 1 && codeThatRan.has(code)) || SETS_A_TIMER.test(code)) return true;
  const setter = origin && setterName(origin);
  return Boolean(setter) && (code.includes(`${setter}(`) || callbackName(task.callback) === setter);
}

/** The timers that would be leaks if the test ended now. */
export function leakedTimers({ clock, settings }: FakeAsyncZoneSpec): Work[] {
  const leaked = clock.pending().filter((timer) => isLeak(timer, settings));
  const codeThatRan = new Set(leaked.length > 0 ? clock.timeline.callbacksRun().map(sourceText) : []);
  return leaked.map((timer, index) => {
    const work = clock.describe(timer);
    return index < GUESSES ? { ...work, rearms: rearms(timer, work.origin, codeThatRan) } : work;
  });
}

/** What leftover timers do to a test. */
export interface LeakPolicy {
  /** Whether it fails the test, and so may cancel real timers too. */
  readonly fails: boolean;
  /** Returns the report if it is to fail the test. */
  judge?(virtual: Work[], real: Work[]): Error | void;
}

const FAIL: LeakPolicy = { fails: true, judge: leakReport };
const IGNORE: LeakPolicy = { fails: false };
const WARN_AT_FILES_END: LeakPolicy = { fails: false, judge: tallyLeaks };

/** With no set-up file nothing tells when the file ends. A call by hand gives its whole verdict on return. */
function warnAtOnce(byRunner: boolean): LeakPolicy {
  return {
    fails: false,
    judge(virtual) {
      const groups = groupBy(virtual, leakOriginKey).filter(
        ([first]) => !byRunner || isNewInFile(leakOriginKey(first!)),
      );
      if (groups.length > 0) console.warn(leakReport(groups.flat()).message);
    },
  };
}

/** The one reading of the option `leaks`. */
export function leakPolicy(
  { leaks, flush }: Settings,
  { test, runner }: Pick<Call, 'test' | 'runner'>,
  hasRealLeaks: boolean,
): LeakPolicy {
  const mode = leaks ?? (flush && !hasRealLeaks ? 'ignore' : 'fail');
  if (mode === 'ignore') return IGNORE;
  const observer = currentObserver();
  // What a call by hand throws may be what its test asserts.
  if (observer && runner)
    return { fails: false, judge: (virtual, real) => observer.leaked(test, [...virtual, ...real]) };
  if (mode === 'fail') return FAIL;
  return test && runner ? WARN_AT_FILES_END : warnAtOnce(runner !== undefined);
}

export function judgeLeaks(policy: LeakPolicy, virtual: Work[], real: Work[]): Error | undefined {
  return (virtual.length + real.length > 0 && policy.judge?.(virtual, real)) || undefined;
}
