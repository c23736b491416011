import { currentGoBetweens, foreignFrames, isFrame, isLibrary, isWorthShowing } from './frames';

// Deep enough to get through an RxJS pipeline. A capture costs by the frames there are, not by the limit.
const DEPTH = 100;
const USER_FRAMES_SHOWN = 4;
/** The spec of an inner zone, such as Angular's, only passes the task on. */
const ZONE_HOOK = /\bonScheduleTask\b/;

/** Where some work was started. Capturing is eager; formatting and source-mapping wait for a report. */
export class Origin {
  private readonly trace: Error;
  private parsed: string[] | undefined = undefined;
  private formatted: string | undefined = undefined;
  /** One for each frame, where somebody else formats stacks. */
  private engineNames: string[] = [];
  readonly isGoBetween = currentGoBetweens();
  private readonly cause: Origin | undefined;

  /** `cause` is where the task that is running now came from. */
  constructor(cause?: Origin, depth = DEPTH) {
    // A chain of timers keeps only its start.
    this.cause = cause?.cause ?? cause;
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = depth;
    this.trace = new Error();
    Error.stackTraceLimit = stackTraceLimit;
  }

  /** All that are not ours, innermost first. */
  get calls(): string[] {
    return (this.parsed ??= foreignFrames(this.text).filter((frame) => !ZONE_HOOK.test(frame)));
  }

  private get text(): string {
    return (this.formatted ??= this.format());
  }

  /** V8 formats a stack when it is first read. */
  private format(): string {
    const { prepareStackTrace } = Error;
    if (typeof prepareStackTrace !== 'function') return String(this.trace.stack ?? '');
    Error.prepareStackTrace = (error, sites) => {
      this.engineNames = sites.map((site) => site.getFunctionName() ?? '');
      return prepareStackTrace(error, sites);
    };
    try {
      return String(this.trace.stack ?? '');
    } finally {
      Error.prepareStackTrace = prepareStackTrace;
    }
  }

  /** What the engine calls the frame's function. With a source map, Jest prints the name of the one that it called. */
  engineNameOf(frame: string): string | undefined {
    const frames = this.text.split('\n').filter(isFrame);
    if (frames.length !== this.engineNames.length) return undefined;
    return this.engineNames[frames.findIndex((line) => line.trim() === frame)];
  }

  private get frames(): string[] {
    return this.calls.filter((frame) => !this.isGoBetween(frame));
  }

  /** The frame that made the call. */
  get caller(): string {
    return this.frames[0] ?? '';
  }

  /** The same, but for a promise's executor it is the function that made the promise, which has the name. */
  get namedCaller(): string {
    const [first = '', second] = this.frames;
    const { text } = this;
    const start = text.indexOf(first) + first.length;
    return second && text.slice(start, text.indexOf(second, start)).includes('new Promise') ? second : first;
  }

  /** The frames to show: where the user's code entered a library, if it did, and then the user's own. */
  get blame(): string[] {
    const frames = this.frames.filter(isWorthShowing);
    const firstOfUser = frames.findIndex((frame) => !isLibrary(frame));
    if (firstOfUser < 0) {
      // A library re-armed itself, so the user's call is behind an earlier task.
      return [...frames.slice(0, 1), ...(this.cause?.blame.filter((frame) => !isLibrary(frame)) ?? [])];
    }
    const ofUser = frames.filter((frame) => !isLibrary(frame)).slice(0, USER_FRAMES_SHOWN);
    return firstOfUser > 0 ? [frames[firstOfUser - 1]!, ...ofUser] : ofUser;
  }
}
