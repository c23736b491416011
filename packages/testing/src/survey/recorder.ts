// The half of the survey that runs beside the tests.
import {
  inRootZone,
  nodeHost,
  uncaught,
  type NodeHost,
  type Rejection,
  type TimerTask,
} from '@tickzone/core';
import { isTurn } from '../clock/ownership';
import { allowingEntry, placeOf, setterName } from '../reports/allowed-leaks';
import { isLibrary } from '../reports/frames';
import { groupBy } from '../reports/group-by';
import { describeValue } from '../reports/misuse';
import type { Work } from '../reports/work-list';
import { runningDefaults } from '../settings/configure';
import type { AnyFunction } from '../scopes/call';
import { observeTests, type TestObserver } from '../scopes/observer';
import type { TestRun } from '../scopes/test-run';
import { openJournal } from './journal';
import { FOLDER_VARIABLE, type LeakRecord, type Line, type TestRecord } from './records';
import { SleepMeter } from './sleep-meter';

interface Findings extends Pick<TestRecord, 'sleptMs' | 'leaks' | 'allowed'> {
  rejections: Rejection[];
  hasHadBody: boolean;
  /** The real timers that the latest step left, once it has ended. Each step gets a new list. */
  left: Work[];
}

function lineOf(frame: string): Line {
  return { ...placeOf(frame), line: Number(/:(\d+)(?::\d+)?\)?$/.exec(frame)?.[1]) };
}

function describeLeak({ source, delay, origin }: Work): LeakRecord {
  if (!origin?.caller) return { source, delay };
  const ownFrame = isLibrary(origin.caller) ? origin.blame.find((frame) => !isLibrary(frame)) : undefined;
  return {
    source,
    delay,
    setAt: { ...lineOf(origin.caller), name: setterName(origin) },
    entry: allowingEntry(origin),
    calledAt: ownFrame === undefined ? undefined : lineOf(ownFrame),
  };
}

function messageOf({ reason }: Rejection): string {
  const message = (reason as Partial<Error> | null | undefined)?.message;
  return typeof message === 'string' ? message : describeValue(reason);
}

class Recorder implements TestObserver {
  private readonly running = new Map<TestRun, Findings>();
  private readonly meter: SleepMeter;
  private readonly isPromise: (value: unknown) => value is Promise<unknown>;

  constructor(
    node: NodeHost,
    private readonly write: (record: TestRecord) => void,
  ) {
    this.meter = new SleepMeter(node);
    this.isPromise = node.builtin('util').types.isPromise;
  }

  begin(test: TestRun): void {
    if (this.running.size === 0) this.meter.restart();
    const allowed = runningDefaults().allowLeaks.map((entry) =>
      typeof entry === 'string' ? `'${entry}'` : String(entry),
    );
    this.running.set(test, { sleptMs: 0, leaks: [], allowed, rejections: [], hasHadBody: false, left: [] });
  }

  entered(test: TestRun, fn: AnyFunction, result: unknown): void {
    const findings = this.running.get(test);
    if (!findings || !(findings.hasHadBody ||= test.isInBody)) return;
    const left: Work[] = (findings.left = []);
    const endStep = (): void => void left.push(...test.leakedRealTimers());
    // Another thenable may start work when it is asked, and a step with parameters may take `done`.
    if (this.isPromise(result)) inRootZone(() => result.then(endStep, endStep));
    else if (fn.length === 0 && result === undefined) endStep();
  }

  finishing(test: TestRun): void {
    const findings = this.running.get(test);
    if (findings) findings.left = test.leakedRealTimers();
  }

  realTimerRan(test: TestRun, task: TimerTask): void {
    const findings = this.running.get(test);
    if (!findings) return;
    findings.sleptMs += this.meter.sleptFor(task);
    // No step waited for it, so on another run it is a leak. Only for turns does the verdict wait.
    const lucky = findings.left.filter(({ callback, periodic }) => callback === task.callback && !periodic);
    if (lucky.length > 0 && !isTurn(task) && test.settings.leaks !== 'ignore') this.leaked(test, lucky);
  }

  leaked(test: TestRun | undefined, timers: Work[]): void {
    const byLine = groupBy(timers, ({ source, origin }) => `${source} ${origin?.caller}`);
    if (test) this.running.get(test)?.leaks.push(...byLine.map(([first]) => describeLeak(first!)));
  }

  /** An error that is thrown and not caught fails the run under every runner. A rejection may not. */
  erred(test: TestRun, error: unknown): void {
    const rejection = uncaught.currentRejection(error);
    if (rejection) this.running.get(test)?.rejections.push(rejection);
  }

  end(test: TestRun): void {
    const { rejections, sleptMs, leaks: leaked, allowed } = this.running.get(test)!;
    this.running.delete(test);
    // `beforeAll` and `afterAll` are no tests, and `useFakeAsync` leaves them on real time.
    if (test.kind === 'suite' && leaked.length === 0) return;
    const { autoAdvance, leaks, realTimerLeaks } = test.settings;
    // The suggestion changes only the default.
    const takesDefault = autoAdvance === runningDefaults().autoAdvance;
    const unhandled = rejections.find((rejection) => !rejection.isHandled());
    this.write({
      sleptMs,
      leaks: leaked,
      allowed,
      file: test.file,
      isSetUp: test.runner.wrapsEveryTest !== false,
      unchecked: leaks === 'ignore' || !realTimerLeaks,
      rejection: unhandled && messageOf(unhandled),
      jumped: test.fakeAsync?.jumpedAfterAdvance === true && takesDefault,
    });
  }
}

/** Under `tickzone survey`, makes the checks only observe, and records what they find. */
export function plugInSurvey(): void {
  // Deno asks for a permission to read the environment.
  const folder = nodeHost?.name === 'deno' ? undefined : nodeHost?.process.env[FOLDER_VARIABLE];
  if (nodeHost && folder) observeTests(new Recorder(nodeHost, openJournal(nodeHost, folder)));
}
