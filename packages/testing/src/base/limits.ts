// Every count that bounds some work, and every wait in real time, with its reason.

// Loops

/** The default of `taskLimit`: room for a chain of 100,000 timers, and low enough to stop a loop within about a second. */
export const DEFAULT_TASK_LIMIT = 150_000;
/** Timers that set one more timer each are no loop, however many they are. */
export const FREE_GENERATIONS = 2;
/** From this many rounds, a chain of tasks is treated as a loop: it is timed, and its zero delays begin to take 1 ms. */
export const LONG_CHAIN = 1000;
/** A loop with a delay ends when its advance runs out of time. It is cut short only if that would take this many runs. */
export const ABSURD_RUNS = 100_000_000;
/** A loop that branches is stopped once the queue has grown by this factor, and by the task limit. */
export const QUEUE_GROWTH_FACTOR = 2;
/** This close to a limit every task records its stack, so that the report can name the loop. */
export const NEAR_LIMIT = 8;
/** Reading the real time costs more than a round of a loop, so it is read once in this many. */
export const RUNS_PER_LOOK = 16;
/** How long a loop may run where the runner does not tell its timeout. It is Jest's default. */
export const DEFAULT_TIMEOUT_MS = 5000;
/** This many promise jobs after each timer run uncounted, at a fraction of a task's cost. A loop has more. */
export const UNSEEN_JOBS = 200;
/** An interval that throws each time would fill the memory, so an advance stops when one has thrown this often. */
export const ERRORS_PER_LOOP = 10;
/** zone.js's `flush` gives up after this many timers. */
export const ZONE_JS_FLUSH_LIMIT = 20;
/** Code that reads one instant this often, and for this long, is waiting for it to pass. Honest work is shorter, or reads less. */
export const SPIN = { readings: 2 ** 21, realMs: 2000, readingsPerLook: 2 ** 16 };

// Waiting

/** The default of `stallLimit`: long enough for a slow machine, and well within a runner's timeout. */
export const DEFAULT_STALL_MS = 1000;
/** A wait for a timer that may not run has little hope, and fails after this part of `stallLimit`. */
export const REFUSAL_SHARE = 0.1;
/** Real work gives no single sign of its end, so whoever waits for it looks again this often. */
export const POLL_MS = 1;
/** With no set-up file, how often to look whether the runner has given up on a test. */
export const TIMEOUT_POLL_MS = 20;
/** While a body waits, the event loop gets a turn after this many timers, so that the runner's timeout can fire. */
export const TIMERS_PER_TURN = 1000;
/** A body that has used the host gets a turn after each timer. After this many it is taken to be looping, and does not. */
export const CAREFUL_TIMERS = 10_000;
/** Background timers may end a wait, but after this many in a row it counts as stalled. */
export const BACKGROUND_RUNS = 10_000;
/** No browser says when a chain of promise jobs has ended, so code that left its zone is looked for this many jobs on. */
export const ESCAPE_HOPS = 50;
/** The timeout of the hooks that we add to a runner, however low the user sets the default. */
export const OWN_HOOK_TIMEOUT_MS = 5000;
/** A request to a silent server holds the clock, so its `xhr.timeout` also runs on real time, but no sooner than this. */
export const MIN_REAL_XHR_TIMEOUT_MS = 1000;

// Real work

/** Nothing marks the end of a reply, or announces a greeting, on a raw socket. So it stays out this long after a sign of life. */
export const SOCKET_LINGER_MS = 50;
/** The same for a reader that has had nothing yet, or that listens for the end. */
export const SOCKET_PATIENCE_MS = 1000;
/** Work that may never end is waited for during this part of the runner's timeout, so that the test can still pass without it. */
export const UNSURE_SHARE = 0.5;
/** What stands in for that timeout where the runner has none. */
export const UNLIMITED_TIMEOUT_MS = 60_000;
/** How long a request is waited for that nobody watched begin. It may be anybody's. */
export const UNWATCHED_REQUEST_MS = 250;
/** How many of the latest calls of `readFile` and its like are kept, to tell whether one is still out. */
export const WHOLE_FILE_CALLS_KEPT = 32;
/** jsdom defers its events by a zero delay. A longer timer of the host's is a timeout, which nothing waits for. */
export const MAX_HOST_DEFERRAL_MS = 1;

// The end of a scope

/** How many of the plumbing's due timers run when a step ends. A scheduler may ask for more without end. */
export const PLUMBING_ROUNDS = 100;
/** How many rounds of short virtual timers run before a clock closes: eight seconds of frames. */
export const LAST_ROUNDS = 500;
/** Such timers may multiply, so no more than this many run for each round. */
export const TIMERS_PER_LAST_ROUND = 100;
/** How many rounds of short real timers a verdict waits for. A longer chain is a leak. */
export const REAL_LAST_ROUNDS = 3;
/** How long it waits for one such round. A hidden page has no frames. */
export const REAL_ROUND_MS = 100;

// Stacks

/** Enough frames to get through an RxJS pipeline. A capture costs by the frames there are, not by this limit. */
export const STACK_DEPTH = 100;
/** Enough to get from a test in deeply nested blocks to the top of its file. */
export const DECLARATION_DEPTH = 200;
/** Enough to get from a test function to whoever called it, past `AsyncLocalStorage.run` and the like. */
export const CALLER_DEPTH = 10;
/** Enough to get past one relay of ours to whoever reads the time, and to its caller. */
export const READER_DEPTH = 3;
/** A capture costs many times what a timer does. So a clock records its first tasks, and then only tasks of a new kind. */
export const STACK_BUDGET = { firstTasks: 100, laterKinds: 100, delaysPerName: 4, promises: 100 };
/** A callback that has had this many deep stacks in a file gets only four frames of ours, its line and its caller. */
export const HOT_CALLBACK = { deepCaptures: 200, shallowDepth: 6, callbacksCounted: 1000 };

// Surveying

/** Each trial of a survey's suggestion runs the whole test command, so there are few. */
export const SURVEY = {
  /** Enough to find entries, then those that these have hidden, then the files that need real time, and to confirm all that. */
  trials: 5,
  /** A trial counts as hung after this many times as long as the first run took, and this many milliseconds more. */
  hungFactor: 3,
  hungMs: 20_000,
  /** All trials together may take as long as this many that hang. */
  hungTrials: 3,
  /** A line with no name gets an entry for each of this many delays. With more, it gets one for any delay. */
  delaysListed: 3,
  /** A file that sleeps for less than this has only let the event loop turn. */
  leastSleepMs: 20,
};

// Searching and hunting

/** What bounds a search of `explore`. The numbers that only tune which order comes next stand beside that code. */
export const EXPLORE = {
  /** Extra runs for a body that reads the clock and then sets a timer. They show whether the delay comes from the reading. */
  checkingRuns: 8,
  /** The `stallLimit` of a run that is expected to stall: enough for the event loop to turn a few times. */
  hastyStallMs: 2,
  /** A stack costs more than a short run does, and a failure lists only the first few choices. */
  outcomesTraced: 20,
  /** Whether a draw comes from a source map's code costs a stack capture to tell, so only this many draws are checked. */
  drawsChecked: 1000,
  /** Shrinking stops after this many runs. */
  shrinkingRuns: 2000,
  /** Or after this much real time, well inside the 5 s that runners give a test. */
  shrinkingMs: 1500,
  /** For shrinking a failure and finding the order to blame, inside the 5 s that runners give a test. */
  investigationMs: 4000,
  /** Passing runs are kept, to compare a failure with, until they hold this many waits. Shrinking supplies nearer ones anyway. */
  passingWaitsKept: 5000,
  /** If the very first run fails, this many look for a passing one to compare it with. */
  runsToFindPass: 20,
  /** How many runs go to ruling out the pairs of waits whose order does not matter. */
  contrastRuns: 30,
  /** How many steps of past runs a search keeps: some hundred megabytes. */
  stepsKept: 1_000_000,
  /** The default of `maxRuns`: all orders of seven waits, in a few seconds. */
  maxRuns: 10_000,
  /** The default of `runs`: well under a second for most bodies. */
  runs: 100,
  /** How many shorter lengths shrinking tries for one delay, once halving it has stopped. */
  shrinkingLeaps: 40,
  /** How many frames tell one failure from another. Two, so that the callers of one assertion helper differ. */
  tellingFrames: 2,
  /** The longest replay string: room for a million choices that add time. */
  replayLength: 10_000_000,
};

/** Each step of a hunt runs the whole test command, so there are few. */
export const HUNT = {
  /** The default of `--max-lateness`. A busy machine stalls a process for about this long. */
  maxLateness: 120,
  /** A reply may be this many times as late as a timer, since networks vary more than schedulers do. */
  replyFactor: 2.5,
  /** How many sets of late waits a test gets, for each kind of wait. */
  patterns: 12,
  /** Draws that repeat a pattern are dropped, and a test with few waits has few patterns. */
  drawsPerPattern: 5,
  /** How many rounds go to finding fewer timers to blame. */
  narrowingTries: 6,
  /** How many of a test's late waits have their stacks recorded. */
  origins: 30,
  /** A round counts as hung after this many times as long as the first took, and this many milliseconds more. */
  hungFactor: 10,
  hungMs: 60_000,
};

// Reports, which have to fit a screen

/** How many of the latest events a timeline keeps. */
export const TIMELINE_EVENTS = 1024;
/** Printing a stack is slow. So only this many errors or leaks of one test get advice and origins worked out in full. */
export const EXPLAINED_IN_FULL = 100;
/** How many of each thing a report lists. */
export const SHOWN = {
  places: 6,
  userFrames: 4,
  allowances: 6,
  errors: 20,
  characters: 200,
  outputLines: 20,
};
export const EXPLORE_SHOWN = { choices: 10, frames: 2, reversals: 3 };
export const SURVEY_SHOWN = { lines: 8, files: 6, rows: 8, width: 100 };
/** The most fragile tests get a paragraph each, and the next ones a line. */
export const HUNT_SHOWN = { paragraphs: 5, lines: 8, culprits: 2, characters: 110 };
/** The chart of a timeline. */
export const CHART = { width: 40, rows: 20, times: 3 };
