// The half of the hunt that runs beside the tests. It gives each its schedule, and records how that went.
import { nodeHost, type NodeHost } from '@tickzone/core';
import { STACK_DEPTH } from '../base/limits';
import { hash } from '../explore/model/hash';
import { delayReplies } from '../explore/replies';
import { foreignFrames, isLibrary, isWorthShowing } from '../reports/frames';
import { groupBy } from '../reports/group-by';
import { describeValue } from '../reports/misuse';
import { warn } from '../reports/warnings';
import { keepsOwnTime, type AnyFunction } from '../scopes/call';
import type { TestObserver } from '../scopes/observer';
import type { TestScope } from '../scopes/test-scope';
import type { FakeAsyncOptions } from '../settings/options';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { openJournal, PLAN_FILE, RECORDS_FOLDER } from '../survey/journal';
import { lineIn, messageOf, NEVER_ENDED } from '../survey/recorder';
import { Lateness, type LateWait } from './lateness';
import { FOLDER_VARIABLE, ON_TIME, REPLAY_VARIABLE } from './records';
import type { Culprit, Line, Plan, Schedule, TestRecord } from './records';
import { idOf, parseWord } from './word';

/** What keeps a test that was written for real time closest to that. */
const AS_ON_NODE: FakeAsyncOptions = { minDelay: 1, leaks: 'ignore', autoAdvance: true };

/** A test that has a schedule. */
interface Attempt extends Pick<TestRecord, 'id' | 'name'> {
  readonly lateness: Lateness;
  /** Whether its body keeps real time even so, as that of `waitForAsync` does. */
  isOffClock: boolean;
  byHand: boolean;
}

/** Runs tests on their schedules. */
abstract class Scheduler implements TestObserver {
  protected readonly attempts = new WeakMap<TestScope, Attempt>();
  /** Taken now, since a test may change it. */
  private readonly cwd: string;

  constructor(
    private readonly node: NodeHost,
    private readonly seed: number,
  ) {
    this.cwd = node.realProcess.cwd();
    // Now, for the modules that keep `fetch` as they load.
    delayReplies();
  }

  /** With none, the test is left alone. */
  protected abstract scheduleOf(id: string, name: string): Schedule | undefined;

  begin(test: TestScope): void {
    if (!test.facts) return;
    const name = test.facts.titles().join(' ');
    const file = this.node.process.getBuiltinModule('path').relative(this.cwd, test.file ?? '');
    const id = idOf(file.replaceAll('\\', '/'), name);
    const schedule = this.scheduleOf(id, name);
    if (!schedule) return;
    const random = hash(`${this.seed} ${id}`);
    test.impose(schedule.keepsTime ? { random } : { ...AS_ON_NODE, random }, !schedule.keepsTime);
    this.attempts.set(test, {
      id,
      name,
      lateness: new Lateness(schedule, test),
      isOffClock: false,
      byHand: false,
    });
  }

  enteringClock(test: TestScope, { clock }: FakeAsyncZoneSpec): void {
    const lateness = this.attempts.get(test)?.lateness;
    if (!lateness) return;
    [clock.watcher, lateness.clock] = [lateness, clock];
    delayReplies();
  }

  entered(test: TestScope, step: AnyFunction): void {
    const attempt = this.attempts.get(test);
    if (attempt && test.isInBody && keepsOwnTime(step)) attempt.isOffClock = true;
  }

  end(test: TestScope): void {
    const [attempt, spec] = [this.attempts.get(test), test.fakeAsync];
    if (!attempt || !spec) return;
    attempt.byHand = spec.byHand !== undefined;
    // A shared clock goes on to the next test.
    spec.clock.watcher = undefined;
  }
}

/** Gives one test the schedule in a word. */
class Replayer extends Scheduler {
  constructor(
    node: NodeHost,
    private readonly replay: ReturnType<typeof parseWord>,
  ) {
    super(node, replay.seed);
  }

  protected scheduleOf(id: string, name: string): Schedule | undefined {
    const { schedule } = this.replay;
    if (id !== this.replay.id) return undefined;
    warn(`replaying ${describeValue(name)}, with waits ${schedule.ms} ms late (${REPLAY_VARIABLE}).`);
    return schedule;
  }
}

/** The line that set a wait, and the one that called that. Further out, the stacks of one loop differ at each `await`. */
function linesOf({ origin }: LateWait): Line[] {
  const distinct = groupBy(origin.blame.map(lineIn), ({ file, line }) => `${file}:${line}`);
  return distinct.slice(0, 2).map(([line]) => line!);
}

function culpritsAmong(late: LateWait[]): Culprit[] {
  const waits = late.map((wait) => ({ what: wait.what, lines: linesOf(wait) }));
  return groupBy(waits, (wait) => JSON.stringify(wait)).map((group) => ({
    ...group[0]!,
    count: group.length,
  }));
}

/** The line that declares the test, or calls the helper that does. */
function lineOfTest({ facts, file }: TestScope): number | undefined {
  const frames = foreignFrames(facts!.declaredAt?.stack ?? '').filter(
    (frame) => isWorthShowing(frame) && !isLibrary(frame),
  );
  return frames.map(lineIn).find((line) => file?.replaceAll('\\', '/').endsWith(line.file))?.line;
}

/** Takes part in one round. Meanwhile a leak fails no test. */
class Hunter extends Scheduler {
  private readonly numbers = new WeakMap<TestScope, string>();
  private readonly newNumber: () => string;

  constructor(
    node: NodeHost,
    private readonly plan: Plan,
    private readonly write: (record: TestRecord) => void,
  ) {
    super(node, plan.seed);
    this.newNumber = node.builtin('crypto').randomUUID;
  }

  protected scheduleOf(id: string): Schedule {
    return this.plan.schedules[id] ?? ON_TIME;
  }

  declaring(): Error {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = STACK_DEPTH;
    const error = new Error();
    Error.stackTraceLimit = stackTraceLimit;
    return error;
  }

  override begin(test: TestScope): void {
    super.begin(test);
    this.numbers.set(test, this.newNumber());
    this.record(test, NEVER_ENDED);
  }

  leaked(): void {}

  erred(): void {}

  resulted(test: TestScope, errors: readonly unknown[]): void {
    this.record(test, errors.length > 0 ? messageOf(errors[0]) : undefined);
  }

  private record(test: TestScope, error: string | undefined): void {
    const attempt = this.attempts.get(test);
    if (!attempt) return;
    const { lateness, ...rest } = attempt;
    this.write({
      ...rest,
      attempt: this.numbers.get(test)!,
      file: test.file,
      // Printing a stack is slow, so only the first round does.
      line: this.plan.schedules[attempt.id] ? undefined : lineOfTest(test),
      error,
      hasOwnClock: test.asksForClock,
      waits: lateness.waits,
      latencySpan: lateness.latencySpan,
      culprits: error === undefined ? [] : culpritsAmong(lateness.late),
    });
  }
}

/** Under `tickzone hunt`, and for a replay of one of its failures, what gives tests their schedules. */
export function huntObserver(): TestObserver | undefined {
  // Deno asks for a permission to read the environment.
  if (!nodeHost || nodeHost.name === 'deno') return undefined;
  const { [FOLDER_VARIABLE]: folder, [REPLAY_VARIABLE]: word } = nodeHost.process.env;
  if (word) return new Replayer(nodeHost, parseWord(word));
  if (!folder) return undefined;
  const plan = JSON.parse(nodeHost.builtin('fs').readFileSync(`${folder}/${PLAN_FILE}`, 'utf8')) as Plan;
  return new Hunter(nodeHost, plan, openJournal(nodeHost, `${folder}/${RECORDS_FOLDER}`));
}
