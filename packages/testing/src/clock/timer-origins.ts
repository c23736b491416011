import { TimerTask, type Task } from '@tickzone/core';
import { HOT_CALLBACK } from '../base/limits';
import { Origin } from '../reports/origin';
import { OriginBudget, type StackMode } from '../reports/origin-budget';
import { sourceText } from '../reports/source-text';
import type { VirtualTimer } from './virtual-timer';

/** By a callback's source text: how often it got a deep stack, or a sample once a shallow one will do. */
const callbackHistory = new Map<string, number | Origin>();

/** Only a deep stack gets through a library, so only a callback that the user's own code schedules can do without. */
function isScheduledByUser(text: string, origin: Origin): boolean {
  // Bound functions all look alike, as do the resolving functions of promises.
  if (text.includes('[native code]') || isResolvingFunction(text)) return false;
  const { author, sites } = origin;
  return author.kind === 'user' && author.setter === sites.find((site) => site.file !== '' && !site.isOwn);
}

let resolverTexts: string[] | undefined;

function isResolvingFunction(text: string): boolean {
  if (!resolverTexts) void new Promise((...resolvers) => (resolverTexts = resolvers.map(sourceText)));
  return resolverTexts!.includes(text);
}

function captureShallow(task: Task): void {
  const timer = task.claim as VirtualTimer;
  timer.origin = new Origin(task, timer.origin, HOT_CALLBACK.shallowDepth);
}

/** Origins by a callback's source text and then by delay, with the latest of all under `undefined`. */
type Samples = Map<string, Map<number | undefined, Origin>>;

/** Records, within the stack budget, where the timers of one clock come from. Only reports read this. */
export class TimerOrigins {
  private readonly budget = new OriginBudget();
  private readonly recorded: VirtualTimer[] = [];
  private samples: { of: number; byCode: Samples } | undefined = undefined;

  /** `firing` is the timer whose work is running. With `isWanted` the budget does not count. */
  record(timer: VirtualTimer, firing: VirtualTimer | undefined, mode: StackMode, isWanted: boolean): void {
    const { task, delay } = timer;
    // A timer that follows one of the same delay is most likely a loop, and no new kind.
    const callback = firing?.delay === delay ? undefined : task.callback;
    if (isWanted || mode === 'all') timer.origin = new Origin(task, firing?.origin);
    else if (this.budget.allows(mode, callback, delay)) this.recordWithinBudget(timer, firing);
  }

  /** For a timer that the budget passed over: the origin of the latest with the same code, by choice with the same delay. */
  lookalike({ task, delay }: VirtualTimer): Origin | undefined {
    // A report may ask for a million timers.
    if (this.samples?.of !== this.recorded.length)
      this.samples = { of: this.recorded.length, byCode: this.sample() };
    const byDelay = this.samples.byCode.get(sourceText(task.callback));
    return byDelay?.get(delay) ?? byDelay?.get(undefined);
  }

  private sample(): Samples {
    const byCode: Samples = new Map();
    for (const { task, delay, origin } of this.recorded) {
      const text = sourceText(task.callback);
      byCode.set(text, (byCode.get(text) ?? new Map()).set(delay, origin).set(undefined, origin));
    }
    return byCode;
  }

  /** A capture costs by the frame. A callback that fills a file with timers gets a short stack. */
  private recordWithinBudget(timer: VirtualTimer, firing: VirtualTimer | undefined): void {
    const { task } = timer;
    const text = sourceText(task.callback);
    const history = callbackHistory.get(text) ?? 0;
    this.recorded.push(timer);
    if (history instanceof Origin && task instanceof TimerTask) {
      timer.origin = history;
      TimerTask.afterSet.task = task;
      TimerTask.afterSet.step = captureShallow;
      return;
    }
    timer.origin = new Origin(task, firing?.origin);
    if (history instanceof Origin || (history === 0 && callbackHistory.size >= HOT_CALLBACK.callbacksCounted))
      return;
    const isHot = history === HOT_CALLBACK.deepCaptures && isScheduledByUser(text, timer.origin);
    callbackHistory.set(text, isHot ? timer.origin : history + 1);
  }
}
