import { randomNumbers, type Random } from '../explore/model/random';
import { HUNT } from '../base/limits';
import { patternsFor, smallerThan } from './patterns';
import { LATENCIES, ON_TIME, REPLIES, TIMERS, type Schedule, type Stretch, type TestRecord } from './records';

export interface SearchOptions {
  readonly seed: number;
  /** The most milliseconds that a timer is late. */
  readonly maxLateness: number;
}

/** Why a test is not hunted. */
export type Exemption = 'byHand' | 'needsRealTime' | 'failsOnTime' | 'doesNotRepeat';

/** The least lateness that is known to break a test. */
export interface Finding {
  readonly schedule: Schedule;
  readonly record: TestRecord;
}

/** Yields each schedule that it wants run, and gets the record of that run. */
type Steps<Result = void> = Generator<Schedule, Result, TestRecord>;

/** The search for one test's margin. It takes one step in each round, beside those of all other tests. */
export class Quarry {
  exemption: Exemption | undefined = undefined;
  finding: Finding | undefined = undefined;
  /** Whether the finding has held whichever other tests were late. */
  isConfirmed = false;
  /** The schedule for its next step, while there is one. */
  wanted: Schedule | undefined;
  /** How the test runs when it is not its turn to be late. */
  onTime = ON_TIME;
  private readonly steps: Steps;
  private readonly random: Random;

  /** `first` is its run on virtual time with nothing late. */
  constructor(
    readonly first: TestRecord,
    private readonly options: SearchOptions,
  ) {
    this.random = randomNumbers(`hunt ${options.seed} ${first.id}`);
    this.steps = this.search();
    this.wanted = this.steps.next().value ?? undefined;
  }

  /** Takes the record of the run that it `wanted`. */
  learn(record: TestRecord): void {
    this.wanted = this.steps.next(record).value ?? undefined;
  }

  exempt(exemption: Exemption): void {
    [this.exemption, this.finding] = [exemption, undefined];
  }

  private *search(): Steps {
    const baseline = yield* this.findBaseline();
    if (!baseline) return;
    const { maxLateness } = this.options;
    yield* this.tryKind(LATENCIES, baseline, Math.ceil(baseline.latencySpan));
    // A `latency` within its range is not late at all, so nothing can have less margin.
    if (!this.finding) {
      if (!this.onTime.keepsTime) yield* this.tryKind(TIMERS, baseline, maxLateness);
      yield* this.tryKind(REPLIES, baseline, Math.round(maxLateness * HUNT.replyFactor));
    }
    yield* this.narrow();
  }

  /** A passing run to start from, unless the test is exempt. */
  private *findBaseline(): Steps<TestRecord | undefined> {
    const { first } = this;
    if (first.error === undefined && !first.hasOwnClock && !first.byHand && !first.isOffClock) return first;
    const untouched: TestRecord = yield (this.onTime = { ...ON_TIME, keepsTime: true });
    if (untouched.error !== undefined) this.exempt('failsOnTime');
    else if (first.byHand || untouched.byHand) this.exempt('byHand');
    else if (!untouched.hasOwnClock) this.exempt('needsRealTime');
    return this.exemption ? undefined : untouched;
  }

  /** Each pattern has only to beat the best so far. */
  private *tryKind(kind: string, { waits }: TestRecord, most: number): Steps {
    const counts = Object.entries(waits).filter(([series]) => series.startsWith(kind));
    for (const [index, late] of patternsFor(counts, HUNT.patterns, this.random).entries()) {
      // Some tests break only at a middling lateness, as when a timer has to fall between two others.
      const isMiddling = index >= HUNT.patterns / 2 && index % 2 === 1;
      const fresh = isMiddling ? Math.ceil(most * this.random() ** 2) : most;
      const ms = this.finding ? Math.min(most, this.finding.schedule.ms - 1) : fresh;
      if (ms > 0 && (yield* this.breaks(late, ms))) yield* this.bisect(late, ms);
    }
  }

  private *bisect(late: readonly Stretch[], failing: number): Steps {
    for (let passing = 0; failing - passing > 1;) {
      const ms = (passing + failing) >>> 1;
      if (yield* this.breaks(late, ms)) failing = ms;
      else passing = ms;
    }
  }

  /** Finds fewer waits that are enough, so that those which are blamed are the ones that matter. */
  private *narrow(): Steps {
    let candidates: Stretch[][] = [];
    for (let tries = 0, isNew = true; this.finding && tries < HUNT.narrowingTries; tries++) {
      const { schedule, record } = this.finding;
      if (isNew) candidates = smallerThan(schedule.late, record.waits);
      const late = candidates.shift();
      if (!late) return;
      isNew = yield* this.breaks(late, schedule.ms);
    }
  }

  private *breaks(late: readonly Stretch[], ms: number): Steps<boolean> {
    const schedule = { ...this.onTime, late, ms };
    const record = yield schedule;
    if (record.error !== undefined) this.finding = { schedule, record };
    return record.error !== undefined;
  }
}
