// What the hunt's own process and the processes that run tests tell each other. It travels as JSON.

/** Names the folder of one round. It is set only under `tickzone hunt`. */
export const FOLDER_VARIABLE = 'TICKZONE_HUNT';
/** Holds the word that repeats one failure. */
export const REPLAY_VARIABLE = 'TICKZONE_REPLAY';

/**
 * A test's waits fall into series, and are numbered from 0 within each. The timers with one delay are a series, such as
 * `t30`. So are the replies to its requests, and its calls of `latency`. `TIMERS` alone stands for every series of timers.
 */
export const TIMERS = 't';
export const REPLIES = 'r';
export const LATENCIES = 'l';

/** Some waits of one series: those from `first` to `last`, or with no `range` all. */
export interface Stretch {
  readonly series: string;
  readonly range?: readonly [first: number, last: number];
}

/** How one test is run. */
export interface Schedule {
  /** Whether it keeps the time that it has without the hunt, real or fake. Otherwise it is put on a virtual clock. */
  readonly keepsTime: boolean;
  /** The waits that end late. */
  readonly late: readonly Stretch[];
  /** By how much. */
  readonly ms: number;
}

export const ON_TIME: Schedule = { keepsTime: false, late: [], ms: 0 };

export interface Plan {
  /** Decides the numbers of `Math.random()`. */
  readonly seed: number;
  /** By the id of a test. One that is missing runs `ON_TIME`. */
  readonly schedules: Record<string, Schedule | undefined>;
}

export interface Line {
  readonly file: string;
  readonly line: number;
}

/** Late waits that are alike, and come from the same lines. */
export interface Culprit {
  /** Such as `setTimeout 30 ms`. */
  readonly what: string;
  readonly count: number;
  /** Innermost first. */
  readonly lines: readonly Line[];
}

/** One run of one test. */
export interface TestRecord {
  readonly id: string;
  /** Tells the runs of one round apart. Each is recorded when it begins, and again when it has a result. */
  readonly attempt: string;
  readonly name: string;
  readonly file: string | undefined;
  readonly line?: number;
  /** The message of its first error, if it failed. */
  readonly error?: string;
  /** Whether it asks for a virtual clock itself. */
  readonly hasOwnClock: boolean;
  /** Whether it keeps real time when it is put on a clock, as it does in `waitForAsync`. */
  readonly isOffClock: boolean;
  /** Whether it advanced fake timers. */
  readonly byHand: boolean;
  /** How many waits it had, by series. */
  readonly waits: Record<string, number>;
  /** The most that one of its calls of `latency` may add to its minimum. */
  readonly latencySpan: number;
  /** Set if it failed. */
  readonly culprits: readonly Culprit[];
}
