import { profile } from '../base/profile';
import { groupBy } from '../reports/group-by';
import { leakReport } from '../reports/messages';
import { isNewInFile } from '../reports/warnings';
import type { Work } from '../reports/work-list';
import type { Settings } from '../settings/policy';
import { leakOriginKey, tallyLeaks } from './file-warnings';
import type { Runner } from './runner';
import type { Scope } from './scope';

/** Who asked for a verdict. */
export interface Caller {
  /** The scope that a set-up file has made for the test, if one is loaded. */
  readonly test: Scope | undefined;
  /** Missing for a call by hand. */
  readonly runner: Runner | undefined;
}

/** What leaks do to a test. */
export interface LeakPolicy {
  /** Whether they fail it. Only then is a real one cancelled. */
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

/** What the option `leaks` comes to. */
export function leakPolicy(
  { leaks, flush }: Settings,
  { test, runner }: Caller,
  hasRealLeaks: boolean,
): LeakPolicy {
  const mode = leaks ?? (flush && !hasRealLeaks ? 'ignore' : 'fail');
  if (mode === 'ignore') return IGNORE;
  const { observer } = profile();
  // What a call by hand throws may be what its test asserts.
  if (observer?.leaked && runner)
    return {
      fails: !observer.erred && mode !== 'warn',
      judge: (virtual, real) => observer.leaked!(test, [...virtual, ...real]),
    };
  if (mode !== 'warn') return FAIL;
  return test && runner ? WARN_AT_FILES_END : warnAtOnce(runner !== undefined);
}
