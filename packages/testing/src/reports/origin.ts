import { currentGoBetweens, foreignFrames, isLibrary, isWorthShowing } from './frames';

// Deep enough to get through an RxJS pipeline. A capture costs by the frames there are, not by the limit.
const DEPTH = 100;
const USER_FRAMES_SHOWN = 4;

/** Where some work was started. Capturing is eager; formatting and source-mapping wait for a report. */
export class Origin {
  private readonly trace: Error;
  private parsed: string[] | undefined = undefined;
  private readonly isGoBetween = currentGoBetweens();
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

  private get frames(): string[] {
    return (this.parsed ??= foreignFrames(this.trace.stack ?? '').filter(
      (frame) => !this.isGoBetween(frame),
    ));
  }

  /** The frame that made the call. */
  get caller(): string {
    return this.frames[0] ?? '';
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
