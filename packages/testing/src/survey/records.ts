// What the processes that run tests tell the survey's own. It travels as JSON.

/** Names the folder of one run. It is set only under `tickzone survey`. */
export const FOLDER_VARIABLE = 'TICKZONE_SURVEY';

export interface Line {
  /** The function, or `''`. */
  name: string;
  file: string;
  line: number;
}

/** The timers that one test left from one line. */
export interface LeakRecord {
  source: string;
  delay?: number;
  /** Missing where no stack was recorded, as is `entry`. */
  setAt?: Line;
  /** The source text of the narrowest entry of `allowLeaks` that excuses them. */
  entry?: string;
  /** The same for any delay. It differs where the function has no name. */
  anyDelayEntry?: string;
  /** Where the project's own code called the package that set them. */
  calledAt?: Line;
}

/** What the checks found in one test, or at the end of a shared clock. */
export interface TestRecord {
  kind: 'test' | 'clock';
  /** Tells the tests of one run apart. */
  id: string;
  file?: string;
  runner?: string;
  /** Without the set-up file only the tests under `useFakeAsync` are seen. */
  isSetUp: boolean;
  /** Real milliseconds in which the test had nothing to do but wait for a timer. */
  sleptMs: number;
  leaks: LeakRecord[];
  /** The source text of the entries of `allowLeaks` that are configured already. */
  allowed: string[];
  /** Whether an option has turned the check for leaks off, in part or in whole. */
  unchecked: boolean;
  /** The message of a rejection that nothing handled. */
  rejection?: string;
}

/** How one test went. With no `name`, it is an error of its file that no test answers for. */
export interface OutcomeRecord {
  kind: 'outcome';
  /** A later outcome with the same id replaces this one. */
  id: string;
  file?: string;
  name?: string;
  /** The message of the first error, if it failed. */
  error?: string;
}

export type SurveyRecord = TestRecord | OutcomeRecord;

/** What a set-up file has to say for one suite. A trial runs the tests as if it had been loaded. */
export interface Plan {
  /** The source text of each entry. */
  allowLeaks: string[];
  /** The test files that stay on real time. */
  except: string[];
}

/** With these a test means on the clock what it meant before. */
export const SAME_MEANING = {
  clock: 'shared',
  autoAdvance: 'followTimers',
  timeLimit: 'runner',
  leaks: 'asOnRealTime',
  minDelay: 1,
} as const;

/** How a command ended. With neither an exit code nor a signal, it has the `error` that kept it from starting. */
export interface Ending {
  code: number | null;
  signal: NodeJS.Signals | null;
  error?: NodeJS.ErrnoException;
}
