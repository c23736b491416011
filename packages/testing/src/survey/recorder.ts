// The half of the survey that runs beside the tests.
import {
  inRootZone,
  nodeHost,
  uncaught,
  type NodeHost,
  type Rejection,
  type TimerTask,
} from '@tickzone/core';
import { lineNumberIn } from '../reports/frames';
import { isShort } from '../authors/author';
import { parseFrame, type Site } from '../authors/trace';
import { allowingEntry, namesOf } from '../reports/allowed-leaks';
import { groupBy } from '../reports/group-by';
import { describeValue } from '../reports/misuse';
import type { Origin } from '../reports/origin';
import type { Work } from '../reports/work-list';
import { runningDefaults } from '../settings/configure';
import type { AnyFunction } from '../scopes/call';
import { leakOriginKey } from '../scopes/file-warnings';
import type { TestObserver } from '../scopes/observer';
import { activeRunner } from '../scopes/runner';
import type { Scope } from '../scopes/scope';
import { TestScope } from '../scopes/test-scope';
import type { UseFakeAsyncOptions } from '../settings/options';
import { parseEntry, sourceOf } from './entries';
import { openJournal, PLAN_FILE, RECORDS_FOLDER } from './journal';
import { FOLDER_VARIABLE, SAME_MEANING } from './records';
import type { LeakRecord, Line, Plan, SurveyRecord, TestRecord } from './records';
import { SleepMeter } from './sleep-meter';

/** A test is recorded with this error when it begins, and again when it has a result. */
export const NEVER_ENDED = 'The test never ended: its process hung, crashed or exited.';

interface Findings extends Pick<TestRecord, 'sleptMs' | 'leaks' | 'allowed'> {
  rejections: Rejection[];
  hasHadBody: boolean;
  /** The real timers that the latest step left, once it has ended. Each step gets a new list. */
  left: Work[];
}

export function lineIn(frame: string): Omit<Line, 'name'> {
  return { file: parseFrame(frame).file, line: Number(lineNumberIn(frame)) };
}

/** The line as a person would look for it, through any source map. */
function lineOf(origin: Origin, site: Site, name = site.name): Line {
  const [frame = site.text] = origin.print([site]);
  return { name, ...lineIn(frame) };
}

function describeLeak(timer: Work): LeakRecord {
  const { source, delay, origin } = timer;
  const names = namesOf(origin);
  if (!origin || !names) return { source, delay };
  const { setter, caller } = names;
  return {
    source,
    delay,
    setAt: lineOf(origin, origin.calls[0]!, setter.name),
    entry: allowingEntry(timer),
    anyDelayEntry: allowingEntry({ ...timer, delay: 'any' }),
    calledAt: caller && lineOf(origin.sites.includes(caller) ? origin : origin.cause!, caller),
  };
}

export function messageOf(error: unknown): string {
  const message = typeof error === 'string' ? error : (error as Partial<Error> | null | undefined)?.message;
  return typeof message === 'string' ? message : `thrown: ${describeValue(error)}`;
}

/** Records what the checks find, and how each test went. Meanwhile a leak fails no test. */
class Recorder implements TestObserver {
  protected readonly running = new Map<Scope, Findings>();
  private readonly ids = new WeakMap<Scope, string>();
  private readonly newId: () => string;
  private readonly meter: SleepMeter;
  private readonly isPromise: (value: unknown) => value is Promise<unknown>;

  constructor(
    node: NodeHost,
    private readonly write: (record: SurveyRecord) => void,
  ) {
    this.newId = node.builtin('crypto').randomUUID;
    this.meter = new SleepMeter(node);
    this.isPromise = node.builtin('util').types.isPromise;
  }

  begin(test: TestScope): void {
    if (this.running.size === 0) this.meter.restart();
    this.ids.set(test, this.newId());
    if (test.kind !== 'suite') this.resulted(test, [NEVER_ENDED]);
    const allowed = runningDefaults().allowLeaks.map(sourceOf);
    this.running.set(test, { sleptMs: 0, leaks: [], allowed, rejections: [], hasHadBody: false, left: [] });
  }

  entered(test: TestScope, fn: AnyFunction, result: unknown): void {
    const findings = this.running.get(test);
    if (!findings || !(findings.hasHadBody ||= test.isInBody)) return;
    const left: Work[] = (findings.left = []);
    const endStep = (): void => void left.push(...test.ledger.realLeaks(test.settings));
    // Another thenable may start work when it is asked, and a step with parameters may take `done`.
    if (this.isPromise(result)) inRootZone(() => result.then(endStep, endStep));
    else if (fn.length === 0 && result === undefined) endStep();
  }

  finishing(test: TestScope): void {
    const findings = this.running.get(test);
    if (findings) findings.left = test.ledger.realLeaks(test.settings);
  }

  realTimerRan(test: Scope, task: TimerTask): void {
    const findings = this.running.get(test);
    if (!findings) return;
    findings.sleptMs += this.meter.sleptFor(task);
    // No step waited for it, so on another run it is a leak. Only for short timers does the verdict wait.
    const lucky = findings.left.filter(({ callback, periodic }) => callback === task.callback && !periodic);
    if (lucky.length > 0 && !isShort(task) && (test as TestScope).settings.leaks !== 'ignore')
      this.leaked(test, lucky);
  }

  leaked(scope: Scope | undefined, timers: Work[]): void {
    if (!scope) return;
    const leaks = groupBy(timers, (timer) => `${leakOriginKey(timer)} ${allowingEntry(timer)}`).map(
      ([first]) => describeLeak(first!),
    );
    const findings = this.running.get(scope);
    if (findings) findings.leaks.push(...leaks);
    // A shared clock has ended.
    else
      this.write({
        kind: 'clock',
        id: this.newId(),
        sleptMs: 0,
        leaks,
        allowed: [],
        file: activeRunner()?.testFile?.(),
        isSetUp: true,
        unchecked: false,
      });
  }

  end(test: TestScope): void {
    const { rejections, sleptMs, leaks: leaked, allowed } = this.running.get(test)!;
    this.running.delete(test);
    // `beforeAll` and `afterAll` are no tests, and `useFakeAsync` leaves them on real time.
    if (test.kind === 'suite' && leaked.length === 0) return;
    const { leaks, realTimerLeaks } = test.settings;
    const unhandled = rejections.find((rejection) => !rejection.isHandled());
    this.write({
      kind: 'test',
      id: this.ids.get(test)!,
      runner: test.runner.name,
      sleptMs,
      leaks: leaked,
      allowed,
      file: test.file,
      isSetUp: test.runner.wrapsEveryTest !== false,
      unchecked: leaks === 'ignore' || !realTimerLeaks,
      rejection: unhandled && messageOf(unhandled.reason),
    });
  }

  resulted(test: TestScope, errors: readonly unknown[]): void {
    const error = errors.length > 0 ? messageOf(errors[0]) : undefined;
    if (test.kind === 'suite' && error === undefined) return;
    const name = test.facts?.titles().join(' ') ?? test.options.name;
    this.write({ kind: 'outcome', id: this.ids.get(test)!, file: test.file, name, error });
  }

  failedFile(from: Scope, error: unknown): void {
    const file = from instanceof TestScope ? from.file : activeRunner()?.testFile?.();
    this.write({ kind: 'outcome', id: this.newId(), file, error: messageOf(error) });
  }
}

/** For the first run, in which the tests run as they are and no check fails one. */
class FirstRecorder extends Recorder {
  /** An error that is thrown and not caught fails the run under every runner. A rejection may not. */
  erred(test: TestScope, error: unknown): void {
    const rejection = uncaught.currentRejection(error);
    if (rejection) this.running.get(test)?.rejections.push(rejection);
  }
}

/** For a trial, in which they run as if the set-up file of `plan` were loaded. */
class TrialRecorder extends Recorder {
  readonly useFakeAsync: UseFakeAsyncOptions;

  constructor(node: NodeHost, write: (record: SurveyRecord) => void, { allowLeaks, except }: Plan) {
    super(node, write);
    this.useFakeAsync = { ...SAME_MEANING, allowLeaks: allowLeaks.map(parseEntry), except };
  }

  override begin(test: TestScope): void {
    // The entries hold in the files on real time too.
    test.impose({ allowLeaks: this.useFakeAsync.allowLeaks }, false);
    super.begin(test);
  }
}

/** Under `tickzone survey`, what makes the checks only observe, and records what they find. */
export function surveyObserver(): TestObserver | undefined {
  // Deno asks for a permission to read the environment.
  const folder = nodeHost?.name === 'deno' ? undefined : nodeHost?.process.env[FOLDER_VARIABLE];
  if (!nodeHost || !folder) return undefined;
  const [fs, planFile] = [nodeHost.builtin('fs'), `${folder}/${PLAN_FILE}`];
  const write = openJournal<SurveyRecord>(nodeHost, `${folder}/${RECORDS_FOLDER}`);
  if (!fs.existsSync(planFile)) return new FirstRecorder(nodeHost, write);
  return new TrialRecorder(nodeHost, write, JSON.parse(fs.readFileSync(planFile, 'utf8')) as Plan);
}
