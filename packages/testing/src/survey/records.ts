// What the processes that run tests tell the survey's own. It travels as JSON.

/** Names the folder that the records go to. It is set only under `tickzone survey`. */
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
  /** Where the project's own code called the package that set them. */
  calledAt?: Line;
}

export interface TestRecord {
  file?: string;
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
  /** Whether the clock jumped after an advance by hand, which `'untilTick'` refuses. */
  jumped: boolean;
}

/** How a command ended. With neither an exit code nor a signal, it has the `error` that kept it from starting. */
export interface Ending {
  code: number | null;
  signal: NodeJS.Signals | null;
  error?: NodeJS.ErrnoException;
}
