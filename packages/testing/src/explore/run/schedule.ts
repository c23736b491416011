import { TimerTask, type Task } from '@tickzone/core';
import { EXPLORE } from '../../base/limits';
import { HOST_TIMERS } from '../../clock/rules';
import { FRAME_MS, LATENCY } from '../../clock/task-kinds';
import type { VirtualClock } from '../../clock/virtual-clock';
import type { VirtualTimer } from '../../clock/virtual-timer';
import type { Reach } from '../../clock/watcher';
import { describeValue } from '../../reports/misuse';
import { Origin } from '../../reports/origin';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { Decider, type OpenWait, type Span } from '../choices/decider';
import { noteStray } from '../choices/strays';
import { delayReplies } from '../replies';
import { mix } from '../model/hash';
import { Jitter, type Placing } from './jitter';
import { Races } from './races';
import { RealRivals } from './real-rivals';
import { Recorder } from './recorder';
import { after, type Moment, type Trace, type Wait } from '../model/trace';

/** A point where production could go several ways: how long one wait lasts, or which value `choose` gives. */
export interface Question {
  /** What is asked, such as `latency 10 300`. Replay strings hold a digest of these, so none may ever change. */
  readonly label: string;
  /** The name of the wait, which lasts from run to run. */
  readonly name: number;
  /** The time on the clock at which the shortest wait would end. */
  readonly earliest: number;
  /** The most milliseconds that may be added to it, or the index of the last value. */
  readonly span: number;
}

export interface Choice {
  readonly question: Question;
  /** The whole milliseconds that were added, or the index of the value. 0 is the simplest, and is what `fakeAsync` does. */
  readonly extra: number;
  /** The timer that waited. It knows the line that made it. */
  timer?: VirtualTimer;
  /** Set for a `latency` and for the reply to a request. */
  wait?: OpenWait;
  /** Set for a `choose`. */
  outcome?: { readonly title: string; readonly value: string; readonly origin: Origin | undefined };
}

/** Gives the `extra` for each question of one run. It is cut to fit. */
export type Chooser = (question: Question, index: number, clock: VirtualClock) => number;

/** All that decides how one run goes. */
export interface Plan {
  readonly chooser: Chooser;
  /** The seed of `Math.random()`, or `undefined` for the engine's own numbers. */
  readonly random: number | undefined;
  /** Runs timers strictly by deadline and then creation, as version 1 replay strings mean. */
  readonly isVersion1?: boolean;
}

/** What each run of a search varies, besides `latency` and `choose`. */
export interface Variation {
  readonly jitter: number;
  readonly replies: Span | undefined;
}

/** What a wait stands for: a timer, or an advance of so many milliseconds. */
export type Subject = VirtualTimer | number;

let lastLatency = { min: NaN, max: NaN, label: '' };

/** A loop asks for one range again and again, and its traces then share one string. */
function latencyLabel(min: number, max: number): string {
  if (min !== lastLatency.min || max !== lastLatency.max)
    lastLatency = { min, max, label: `latency ${min} ${max}` };
  return lastLatency.label;
}

/** The choices of one run, made as the body asks for them, and the trace of what came of them. */
export class Schedule extends Decider {
  readonly replies: Span | undefined;
  readonly choices: Choice[] = [];
  /** Whether the clock gave a timer another time or place than version 1 knows. */
  wasAdjusted = false;
  /** Whether a timer was set right after a look at a time that the choices decide. Its delay may come from that. */
  mayDeriveDelays = false;
  readonly realRivals = new RealRivals();
  /** A global that the run replaced, so that its first requests got no latency. */
  replacedGlobal: string | undefined = undefined;
  private readonly clock: VirtualClock;
  private readonly recorder = new Recorder();
  private readonly races: Races;
  private readonly jitter: Jitter | undefined;
  private readonly timers: VirtualTimer[] = [];
  private readonly lastRounds = new Map<VirtualTimer, Wait>();
  /** The `latency` whose timer is about to be armed. */
  private chosen: { choice: Choice; at: Moment } | undefined = undefined;
  private hasReadTime = false;
  private lastCause = 0;
  private siblings = 0;
  private outcomes = 0;

  constructor(
    private readonly owner: FakeAsyncZoneSpec,
    private readonly plan: Plan,
    { jitter, replies }: Variation,
  ) {
    super();
    this.replies = replies;
    if (replies) delayReplies();
    this.clock = owner.clock;
    this.races = new Races(this.clock, this.recorder);
    this.jitter = jitter > 0 ? new Jitter(this.recorder, jitter, this.choose.bind(this)) : undefined;
    this.clock.watcher = this;
  }

  /** A mock of the network that a hook has started gets its latency. One that `body` starts is too late for that. */
  aroundBody(body: () => unknown): unknown {
    this.checkGlobals();
    this.replacedGlobal = undefined;
    const result = body();
    this.checkGlobals();
    return result;
  }

  private checkGlobals(): void {
    const [replaced] = this.replies ? delayReplies() : [];
    this.replacedGlobal ??= replaced;
  }

  lengthOf(wait: OpenWait): number {
    const { recorder } = this;
    const { min, max } = wait;
    const label = latencyLabel(min, max);
    const span = max - min;
    const name = mix(mix(this.nextName(), min), max);
    const choice = this.choose({ label, name, earliest: this.clock.elapsed + min, span });
    choice.wait = wait;
    this.chosen = { choice, at: recorder.vary(after(recorder.now, min), span, choice.extra, name, label) };
    return Math.min(min + choice.extra, max);
  }

  outcomeOf(title: string, values: readonly unknown[]): number {
    const label = `choose ${values.length}`;
    const span = values.length - 1;
    const name = mix(this.nextName(), -span);
    const choice = this.choose({ label, name, earliest: this.clock.elapsed, span });
    const { stacks } = this.owner.settings;
    const isTraced = stacks === 'all' || (stacks === 'budget' && this.outcomes++ < EXPLORE.outcomesTraced);
    choice.outcome = {
      title,
      value: describeValue(values[choice.extra]),
      origin: isTraced ? new Origin() : undefined,
    };
    this.recorder.branch(span, choice.extra, name, label);
    return choice.extra;
  }

  arming(timer: VirtualTimer): void {
    const { recorder, chosen } = this;
    let name: number;
    let placing: Placing;
    if (chosen && timer.task.source === LATENCY) {
      this.chosen = undefined;
      chosen.choice.timer = timer;
      name = chosen.choice.question.name;
      placing = chosen;
    } else {
      name = this.nextName();
      this.mayDeriveDelays ||= this.hasReadTime && timer.id === timer.armedAs;
      const at = this.dueMoment(timer);
      placing = this.jitter?.postpone(timer, at, name) ?? { at };
      // Such as the timeout of jsdom's XHR. Making it late would change what stored replay strings mean.
      if (this.jitter && timer.delay > 0 && !(timer.task instanceof TimerTask))
        noteStray(() => ({
          call: `a ${timer.delay} ms timer that jitter does not reach`,
          origin: new Origin(),
        }));
    }
    recorder.confirm(placing.at, timer.due);
    const wait = recorder.begin(name, placing.at, timer.order, placing.behind);
    placing.remember?.(wait);
    this.timers[wait.id] = timer;
    if (timer.periodic) this.lastRounds.set(timer, wait);
    this.races.add(timer, wait);
    this.realRivals.addWait();
  }

  leavingToHost(task: Task): void {
    this.realRivals.addReal(task, this.clock.size > 0);
  }

  cancelled(timer: VirtualTimer): void {
    this.races.remove(timer);
  }

  stepping(goal: Reach, timer: VirtualTimer | undefined): void {
    this.hasReadTime = false;
    this.races.step(goal, timer);
    this.checkGlobals();
  }

  reading(): void {
    this.hasReadTime = this.recorder.now.variable !== 0;
  }

  allowsAdjustment(): boolean {
    if (this.plan.isVersion1) return false;
    return (this.wasAdjusted = true);
  }

  subjectOf({ id }: Wait): Subject {
    return this.timers[id] ?? this.races.advanceLengths.get(id)!;
  }

  /** Call it once the clock is closed. */
  finish(): Trace {
    this.clock.watcher = undefined;
    return this.recorder.finish(this.plan.random);
  }

  private choose(question: Question): Choice {
    const wanted = Math.round(this.plan.chooser(question, this.choices.length, this.clock));
    const choice = { question, extra: Math.max(0, Math.min(wanted, Math.ceil(question.span))) };
    this.choices.push(choice);
    return choice;
  }

  private nextName(): number {
    const { cause } = this.races;
    if (cause !== this.lastCause) this.siblings = 0;
    this.lastCause = cause;
    return mix(mix(cause, 0), ++this.siblings);
  }

  /** When a timer is due before any jitter. */
  private dueMoment(timer: VirtualTimer): Moment {
    const { recorder } = this;
    const lastRound = timer.periodic ? this.lastRounds.get(timer) : undefined;
    if (lastRound) return recorder.later(recorder.now, after(lastRound.at, timer.delay));
    const isOnGrid =
      timer.task.source === 'requestAnimationFrame' &&
      this.owner.behaviour.timers.frameDelay === HOST_TIMERS.frameDelay;
    return isOnGrid ? recorder.nextMultiple(FRAME_MS) : after(recorder.now, timer.delay);
  }
}
