// Tries the survey's suggestion on the suite, and mends it until the suite does as well with it as without.
import { SURVEY } from '../base/limits';
import { groupBy } from '../reports/group-by';
import { entriesFor } from './entries';
import type { Ending, OutcomeRecord, Plan, SurveyRecord, TestRecord } from './records';
import { fileOf } from './tally';

/** One run of the user's command. */
export interface Run {
  readonly records: readonly SurveyRecord[];
  readonly ending: Ending;
}

/** A test file that did worse than in the first run. */
export interface Setback {
  readonly file: string;
  /** The test that failed, if one did. */
  readonly name?: string;
  readonly error: string;
}

export interface Trial {
  readonly plan: Plan;
  /** Why each file of `plan.except` is there. */
  readonly reasons: readonly Setback[];
  /** Whether a run has shown that the plan holds, or that it does not and cannot be mended. */
  readonly result: 'holds' | 'fails' | 'untried';
  /** What still goes wrong. If the plan fails and this is empty, only the command's exit code says so. */
  readonly setbacks: readonly Setback[];
}

const NOT_RUN = 'Some of its tests did not run.';
const STILL_LEAKS = 'A timer leaks that no entry of allowLeaks covers.';

export function testsOf({ records }: Run): TestRecord[] {
  return records.filter((record) => record.kind !== 'outcome');
}

function outcomesOf({ records }: Run): OutcomeRecord[] {
  const outcomes = records.filter((record) => record.kind === 'outcome');
  return [...new Map(outcomes.map((outcome) => [outcome.id, outcome])).values()];
}

const hasPassed = ({ error }: OutcomeRecord): boolean => error === undefined;

/** Its tests, without the leaks of those that failed. One that stopped half-way has left timers that it would have cleared. */
function withSoundLeaks(run: Run): TestRecord[] {
  const failed = new Set(outcomesOf(run).flatMap((outcome) => (hasPassed(outcome) ? [] : outcome.id)));
  return testsOf(run).map((test) => (failed.has(test.id) ? { ...test, leaks: [] } : test));
}

function byFile(run: Run): Map<string, OutcomeRecord[]> {
  return new Map(groupBy(outcomesOf(run), fileOf).map((outcomes) => [fileOf(outcomes[0]!), outcomes]));
}

/** The files in which fewer tests pass than before, or that have a new error outside their tests. */
function setbacksOf(first: Run, trial: Run): Setback[] {
  const [before, after] = [byFile(first), byFile(trial)];
  const setbacks = [...new Set([...before.keys(), ...after.keys()])].sort().flatMap((file) => {
    const [was, is] = [before.get(file) ?? [], after.get(file) ?? []];
    const failedBefore = new Set(was.filter((each) => !hasPassed(each)).map(({ name }) => name));
    const failures = is.filter((each) => !hasPassed(each) && !failedBefore.has(each.name));
    const passesFewer = is.filter(hasPassed).length < was.filter(hasPassed).length;
    if (!passesFewer && failures.every(({ name }) => name !== undefined)) return [];
    return { file, name: failures[0]?.name, error: failures[0]?.error ?? NOT_RUN };
  });
  // After a hang or with `--bail`, one file's failure has kept the others from running.
  const failed = setbacks.filter(({ error }) => error !== NOT_RUN);
  return failed.length > 0 ? failed : setbacks;
}

/** What to suggest with no trial. */
export function untried(first: Run): Trial {
  const plan = { allowLeaks: entriesFor([withSoundLeaks(first)]), except: [] };
  return { plan, reasons: [], result: 'untried', setbacks: [] };
}

/** `runWith` runs the command as if it loaded the plan's set-up file. It gives nothing once the survey is stopped. */
export async function tryOut(first: Run, runWith: (plan: Plan) => Promise<Run | undefined>): Promise<Trial> {
  let { plan } = untried(first);
  const reasons: Setback[] = [];
  /** The tests of each run whose leaks need entries. */
  let found = [withSoundLeaks(first)];
  for (let count = 0; count < SURVEY.trials; count++) {
    const run = await runWith(plan);
    if (!run) break;
    const leaking = withSoundLeaks(run).filter(({ leaks }) => leaks.length > 0);
    const known = new Set<string | undefined>([...plan.allowLeaks, undefined]);
    const isNews = ({ leaks }: TestRecord): boolean =>
      leaks.some(({ entry, anyDelayEntry }) => !known.has(entry) && !known.has(anyDelayEntry));
    // A leak is cancelled and an allowed timer is not, so a file with new entries may do better next time.
    const mendable = new Set(leaking.filter(isNews).map(fileOf));
    const leaks = leaking.map((test) => ({ file: fileOf(test), error: STILL_LEAKS }));
    const setbacks = groupBy([...setbacksOf(first, run), ...leaks], ({ file }) => file)
      .map(([setback]) => setback!)
      .filter(({ file }) => !mendable.has(file));
    const leaving = setbacks.filter(({ file }) => !plan.except.includes(file) && file !== fileOf({}));
    if (mendable.size === 0 && leaving.length === 0) {
      const holds = setbacks.length === 0 && (run.ending.code === 0 || first.ending.code !== 0);
      return { plan, reasons, result: holds ? 'holds' : 'fails', setbacks };
    }
    reasons.push(...leaving);
    // What a file leaked on the clock says nothing of it on real time.
    const staysOnClock = (test: TestRecord): boolean => !leaving.some(({ file }) => file === fileOf(test));
    found = [...found, leaking].map((tests, index) => (index > 0 ? tests.filter(staysOnClock) : tests));
    plan = { allowLeaks: entriesFor(found), except: reasons.map(({ file }) => file) };
  }
  return { plan, reasons, result: 'untried', setbacks: [] };
}
