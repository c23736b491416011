import {
  currentGoBetweens,
  foreignFrames,
  isFrame,
  isLibrary,
  isOwn,
  isWorthShowing,
  knowsOwnFrames,
} from './frames';
import { Trace, type PrintedFrames } from './trace';

// Deep enough to get through an RxJS pipeline. A capture costs by the frames there are, not by the limit.
const DEPTH = 100;
const USER_FRAMES_SHOWN = 4;
/** The spec of an inner zone, such as Angular's, only passes the task on. */
const ZONE_HOOK = /\bonScheduleTask\b/;

function callsIn({ text }: PrintedFrames): string[] {
  return foreignFrames(text).filter((frame) => !ZONE_HOOK.test(frame));
}

/** Where some work was started. Capturing is eager; formatting and source-mapping wait for a report. */
export class Origin {
  private readonly error: Error;
  private trace: Trace | undefined = undefined;
  private top: (PrintedFrames & { calls: string[] }) | undefined = undefined;
  private all: string[] | undefined = undefined;
  readonly isGoBetween = currentGoBetweens();
  private readonly cause: Origin | undefined;

  /** `cause` is where the task that is running now came from. */
  constructor(cause?: Origin, depth = DEPTH) {
    // A chain of timers keeps only its start.
    this.cause = cause?.cause ?? cause;
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = depth;
    this.error = new Error();
    Error.stackTraceLimit = stackTraceLimit;
  }

  /** The innermost frames that are not ours, as far as the caller's caller. */
  get calls(): string[] {
    return this.nearest.calls;
  }

  /** The frame that made the call. */
  get caller(): string {
    return this.calls.find((frame) => !this.isGoBetween(frame)) ?? '';
  }

  /** The same, but for a promise's executor it is the function that made the promise, which has the name. */
  get namedCaller(): string {
    const [first = '', second] = this.calls.filter((frame) => !this.isGoBetween(frame));
    const { text } = this.nearest;
    const start = text.indexOf(first) + first.length;
    return second && text.slice(start, text.indexOf(second, start)).includes('new Promise') ? second : first;
  }

  /** What the engine calls the function of one of `calls`. With a source map, Jest prints the name of the one that it called. */
  engineNameOf(frame: string): string | undefined {
    const { text, names } = this.nearest;
    const frames = text.split('\n').filter(isFrame);
    return frames.length === names.length
      ? names[frames.findIndex((line) => line.trim() === frame)]
      : undefined;
  }

  /** A verdict asks who set each timer that is left, and must not pay for printing whole stacks. */
  private get nearest(): PrintedFrames & { calls: string[] } {
    if (this.top) return this.top;
    const printed = this.print(knowsOwnFrames() ? (sites) => this.pickNearest(sites) : undefined);
    return (this.top = { ...printed, calls: callsIn(printed) });
  }

  private pickNearest(sites: NodeJS.CallSite[]): NodeJS.CallSite[] {
    let callers = 0;
    return sites.filter((site) => {
      if (callers === 2) return false;
      const file = site.getFileName() ?? '';
      if (file !== '' && isOwn(file)) return callers > 0 && site.isConstructor();
      if (file !== '' && !this.isGoBetween(file) && !ZONE_HOOK.test(site.getFunctionName() ?? '')) callers++;
      return true;
    });
  }

  private print(pick: Parameters<Trace['print']>[0]): PrintedFrames {
    return (this.trace ??= new Trace(this.error)).print(pick);
  }

  /** The frames to show: where the user's code entered a library, if it did, and then the user's own. */
  get blame(): string[] {
    this.all ??= callsIn(this.print(undefined));
    const frames = this.all.filter((frame) => !this.isGoBetween(frame) && isWorthShowing(frame));
    const firstOfUser = frames.findIndex((frame) => !isLibrary(frame));
    if (firstOfUser < 0) {
      // A library re-armed itself, so the user's call is behind an earlier task.
      return [...frames.slice(0, 1), ...(this.cause?.blame.filter((frame) => !isLibrary(frame)) ?? [])];
    }
    const ofUser = frames.filter((frame) => !isLibrary(frame)).slice(0, USER_FRAMES_SHOWN);
    return firstOfUser > 0 ? [frames[firstOfUser - 1]!, ...ofUser] : ofUser;
  }
}
