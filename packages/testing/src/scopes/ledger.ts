import type { Task, TimerTask, Zone } from '@tickzone/core';
import { EXPLAINED_IN_FULL } from '../base/limits';
import type { VirtualTimer } from '../clock/virtual-timer';
import { isBackground, isInRealTime } from '../clock/zone-keys';
import { isAllowed, namesOf } from '../reports/allowed-leaks';
import type { Origin } from '../reports/origin';
import { sourceText } from '../reports/source-text';
import { callbackName, type Work } from '../reports/work-list';
import type { Settings } from '../settings/policy';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import { fateOf, lengthOf, type Fate, type Leftover } from '../verdict/fate';

/** What a ledger needs to know of its scope. */
export interface LedgerOwner {
  readonly fakeAsync: FakeAsyncZoneSpec | undefined;
  /** Whether that clock belongs to a scope above. */
  readonly borrowsClock: boolean;
  /** Whether the work of `zone` is the scope's own. */
  owns(zone: Zone): boolean;
  /** Whether work of `zone` on that kind of time comes from import time, `beforeAll` or `afterAll`. */
  isSetUp(zone: Zone, time: Leftover['time']): boolean;
}

/** A pending timer, with the fate that it would have if its scope ended now. */
export interface Entry {
  readonly task: Task;
  /** Missing for a real timer. */
  readonly virtual: VirtualTimer | undefined;
  readonly leftover: Leftover;
  readonly fate: Fate;
}

const SETS_A_TIMER = /\b(?:setTimeout|setImmediate|requestAnimationFrame|requestIdleCallback)\b/;

/** For a report's advice, a guess at whether the timer will set its own successor: it has done so, or its code looks as if it would. */
function rearms(
  { task, generation }: VirtualTimer,
  origin: Origin | undefined,
  codeThatRan: Set<string>,
): boolean {
  const code = sourceText(task.callback);
  if ((generation > 1 && codeThatRan.has(code)) || SETS_A_TIMER.test(code)) return true;
  const setter = namesOf(origin)?.setter.name;
  return Boolean(setter) && (code.includes(`${setter}(`) || callbackName(task.callback) === setter);
}

/** What one scope has pending: its timers, real and virtual, and its real work. */
export class Ledger {
  /** Each with its whole stack, unless nobody will ask who set it. */
  private real: Map<TimerTask, Origin | undefined> | undefined = undefined;
  /** Those that were set by a hook which is off the clock. The origin goes once an advance has passed the timer. */
  hookTimers: Map<TimerTask, Origin | undefined> | undefined = undefined;

  constructor(private readonly scope: LedgerOwner) {}

  get isEmpty(): boolean {
    return !this.real?.size && !this.scope.fakeAsync?.clock.size;
  }

  addReal(task: TimerTask, origin: Origin | undefined, isFromPlainHook = false): void {
    (this.real ??= new Map()).set(task, origin);
    if (origin && isFromPlainHook) (this.hookTimers ??= new Map()).set(task, origin);
  }

  forgetReal(task: TimerTask): void {
    this.real?.delete(task);
    this.hookTimers?.delete(task);
  }

  /** The real timers that have yet to fire, with their origins. */
  realTimers(): [TimerTask, Origin | undefined][] {
    for (const task of this.real?.keys() ?? []) if (!task.isPending) this.forgetReal(task);
    return [...(this.real ?? [])];
  }

  /** The scope's own timers among `timers`, which by default are all of its clock's, soonest first. */
  virtualTimers(timers = this.scope.fakeAsync?.clock.pending() ?? []): VirtualTimer[] {
    const { scope } = this;
    const isOwn = ({ task, holder }: VirtualTimer): boolean =>
      holder?.state() !== 'off' && (!scope.borrowsClock || scope.owns(task.zone));
    return timers.filter(isOwn);
  }

  /** `hasRun` says that the timers whose fate was to run have had their rounds. */
  realEntries(settings: Settings, hasRun: boolean): Entry[] {
    return this.realTimers().map(([task, origin]) => {
      const leftover: Leftover = {
        time: 'real',
        author: origin?.author.kind ?? 'user',
        length: lengthOf(task),
        isSetUp: this.scope.isSetUp(task.zone, 'real'),
        isBackground: isBackground(task.zone),
        isExcused:
          !settings.realTimerLeaks ||
          Boolean(task.data.weak) ||
          isAllowed(origin, task.data.delay, settings.allowLeaks),
        isUnreferenced: !task.keepsAlive,
      };
      return { task, virtual: undefined, leftover, fate: fateOf(leftover, { hasRun }) };
    });
  }

  virtualEntries(settings: Settings, hasRun: boolean, among?: VirtualTimer[]): Entry[] {
    const time = this.scope.borrowsClock ? 'shared' : 'virtual';
    const terms = { hasRun, asOnRealTime: settings.leaks === 'asOnRealTime' };
    return this.virtualTimers(among).map((virtual) => {
      const { task, role, evidence, origin, holder, followsAsyncBody } = virtual;
      const handle = task.data?.handle as Partial<NodeJS.Timeout> | undefined;
      const leftover: Leftover = {
        time,
        author: virtual.author.kind,
        length: lengthOf(task),
        isSetUp: this.scope.isSetUp(task.zone, time),
        isBackground: role === 'background',
        // A timer from before a step gave `allowLeaks` may have only the stack that was kept for reports.
        isExcused: role === 'excused' || isAllowed(evidence ?? origin, virtual.delay, settings.allowLeaks),
        isUnreferenced: handle?.hasRef?.() === false || (terms.asOnRealTime && holder !== undefined),
        followsAsyncBody,
      };
      return { task, virtual, leftover, fate: fateOf(leftover, terms) };
    });
  }

  /** Those of `entries` that are leaks, as a report needs them. */
  describeLeaks(entries: Entry[], { stacks }: Settings): Work[] {
    const clock = this.scope.fakeAsync?.clock;
    let codeThatRan: Set<string> | undefined;
    const leaks = entries.filter(({ fate }) => fate.isLeak);
    return leaks.map(({ task, virtual }, index) => {
      const { source, callback, data } = task;
      if (!virtual) {
        const origin = stacks === 'none' ? undefined : this.real!.get(task as TimerTask);
        const isFromHook = this.hookTimers?.has(task as TimerTask);
        const setIn = isFromHook ? 'plain hook' : isInRealTime(task.zone) ? 'realTime' : undefined;
        return {
          source,
          callback,
          delay: Number(data!.delay) || 0,
          periodic: data!.isPeriodic,
          origin,
          setIn,
        };
      }
      const work = clock!.describe(virtual);
      if (index >= EXPLAINED_IN_FULL) return work;
      codeThatRan ??= new Set(clock!.timeline.callbacksRun().map(sourceText));
      return { ...work, rearms: rearms(virtual, work.origin, codeThatRan) };
    });
  }

  /** The real timers that would be leaks if the scope ended now, and got no more time. */
  realLeaks(settings: Settings): Work[] {
    return this.describeLeaks(this.realEntries(settings, true), settings);
  }

  /** The same for virtual timers. */
  virtualLeaks(settings: Settings): Work[] {
    return this.describeLeaks(this.virtualEntries(settings, false), settings);
  }

  /** What a body may be waiting for: any timer of its clock, background work aside, and real work. */
  awaitable(): { timers: Work[]; realWork: Work[] } {
    const { clock, io } = this.scope.fakeAsync!;
    const timers = clock.pending().filter((timer) => timer.role !== 'background');
    return { timers: timers.map((timer) => clock.describe(timer)), realWork: io.pending() };
  }
}
