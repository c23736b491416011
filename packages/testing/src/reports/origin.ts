import type { Task } from '@tickzone/core';
import { authorOf, partOf, type Author } from '../authors/author';
import { Trace, type Site } from '../authors/trace';
import { SHOWN, STACK_DEPTH } from '../base/limits';
import { profile } from '../base/profile';
import { isLibrary, isWorthShowing } from './frames';

/** Where some work was started. The stack is captured at once, and read only if a verdict or a report asks. */
export class Origin {
  /** Where the chain of timers began that led to this work, if one did. */
  readonly cause: Origin | undefined;
  private readonly error: Error;
  private read: Trace | undefined = undefined;
  private knownAuthor: Author | undefined = undefined;
  private printed: string[] | undefined = undefined;

  /** `task` is the timer that is being set, if the work is one. `cause` is the origin of the timer that is running. */
  constructor(
    private readonly task?: Task,
    cause?: Origin,
    depth = STACK_DEPTH,
  ) {
    this.cause = cause?.cause ?? cause;
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = depth;
    this.error = new Error();
    Error.stackTraceLimit = stackTraceLimit;
  }

  get sites(): readonly Site[] {
    return this.trace.sites;
  }

  get author(): Author {
    return (this.knownAuthor ??= authorOf(this.sites, this.task, profile().siteRules));
  }

  /** The sites that did more than pass the call on, innermost first. */
  get calls(): Site[] {
    const { sites, task } = this;
    return sites.filter((site) => partOf(site, task, sites, profile().siteRules) !== 'relay');
  }

  /** The frames to show: where the user's code entered a library, if it did, and then the user's own. */
  get blame(): string[] {
    const frames = (this.printed ??= this.print(this.calls).filter(isWorthShowing));
    const firstOfUser = frames.findIndex((frame) => !isLibrary(frame));
    if (firstOfUser < 0) {
      // A library re-armed itself, so the user's call is behind an earlier task.
      return [...frames.slice(0, 1), ...(this.cause?.blame.filter((frame) => !isLibrary(frame)) ?? [])];
    }
    const ofUser = frames.filter((frame) => !isLibrary(frame)).slice(0, SHOWN.userFrames);
    return firstOfUser > 0 ? [frames[firstOfUser - 1]!, ...ofUser] : ofUser;
  }

  /** Some of its sites as the runner prints them. */
  print(sites: readonly Site[]): string[] {
    return this.trace.print(sites);
  }

  private get trace(): Trace {
    return (this.read ??= new Trace(this.error));
  }
}
