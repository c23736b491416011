import { host, patches, type HostFunction } from '@tickzone/core';
import type { GoalMaker } from '../../clock/goals';
import type { VirtualClock } from '../../clock/virtual-clock';
import type { Holder } from '../../clock/virtual-timer';
import { currentClock } from '../../clock/zone-keys';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import type { Library } from '../../scopes/library';
import { tellOtherClocks } from '../../scopes/other-clocks';
import { dateArguments } from '../../time/date';
import { advanceForForeignClock } from './advance';
import { fromPlainStep, type ClockLink } from './plain-steps';
import { route, type OffClock, type Route } from './route';
import { Mirrors } from './mirrors';

/** A timer that was set on a private clock, off any virtual one. */
export interface PrivateTimer {
  due: number;
  readonly interval?: number;
}

/** Those that are on now. */
export const privateClocks = new Set<PrivateClock>();

/** A fake clock that shows neither its time nor its queue, so this keeps the same books from the calls that it gets. */
export abstract class PrivateClock implements Holder {
  /** The time that its timers go by. */
  now = 0;
  /** What its `Date` is ahead of `now`. Timers must not notice `setSystemTime`. */
  skew = 0;
  mocksDate = false;
  /** By the handle or the promise that the caller got. */
  readonly timers = new Map<unknown, PrivateTimer>();
  private readonly links = new WeakMap<FakeAsyncZoneSpec, PrivateClockLink>();

  /** Moves it to `time`, running nothing. */
  abstract skipTo(time: number): void;
  abstract runDue(): void;

  get wallNow(): number {
    return this.now + this.skew;
  }

  state(): ReturnType<Holder['state']> {
    return privateClocks.has(this) ? 'holding' : 'off';
  }

  existingLink(spec: FakeAsyncZoneSpec): ClockLink | undefined {
    return this.links.get(spec);
  }

  /** Call it on the clock of `spec`. `midway` says that this clock is being turned on there. */
  link(spec: FakeAsyncZoneSpec, midway = false): PrivateClockLink {
    if (!this.links.has(spec)) this.links.set(spec, new PrivateClockLink(this, spec, midway));
    return this.links.get(spec)!;
  }

  turnOn(): void {
    privateClocks.add(this);
    const spec = currentFakeAsync();
    if (spec) this.link(spec, true);
  }

  /** Its own timers are dropped. Those that are on a virtual clock stay there. */
  turnOff(): void {
    const spec = currentFakeAsync();
    this.timers.clear();
    if (spec) this.links.get(spec)?.update();
    privateClocks.delete(this);
  }

  /** One of its advances. It moves the virtual clock of the caller, if there is one, and is `theirs` otherwise. */
  advance(makeGoal: () => GoalMaker, theirs: () => unknown): unknown {
    const act = (spec: FakeAsyncZoneSpec): void => {
      const goal = makeGoal();
      tellOtherClocks('update', spec);
      advanceForForeignClock(spec, goal);
    };
    const spec = currentFakeAsync();
    return spec ? act(spec) : fromPlainStep((spec) => this.existingLink(spec), act, theirs);
  }

  /** Has its `owner[name]`, which clears timers, leave those of a virtual clock to `ours`. */
  routeClearer(owner: object, name: string, ours: HostFunction): void {
    const clear: OffClock = ([handle], theirs) =>
      this.timers.delete(handle) || !host.isStandInHandle(handle) ? theirs() : ours(handle);
    const onClock: Route = (spec, args, theirs) => {
      const wasTheirs = this.timers.has(args[0]);
      clear(args, theirs);
      if (wasTheirs) this.link(spec).update();
    };
    route(owner, name, onClock, clear);
  }

  /** Has the `Date` that it has just installed give the time of the caller's clock. */
  routeDate(): void {
    const FakeDate = globalThis.Date;
    const now = (): number => currentClock()?.wallNow ?? this.wallNow;
    this.mocksDate = true;
    FakeDate.now = patches.disguise(() => now(), FakeDate.now);
    globalThis.Date = new Proxy(FakeDate, {
      apply: () => new FakeDate(now()).toString(),
      construct: (_, args) =>
        Reflect.construct(FakeDate, args.length > 0 ? dateArguments(args) : [now()]) as Date,
    });
  }
}

/** Keeps a private clock on the time line of one virtual clock. */
export class PrivateClockLink implements ClockLink {
  private readonly clock: VirtualClock;
  private readonly mirrors: Mirrors<PrivateTimer>;
  /** Both clocks as they were last brought into step. */
  private stepped: { elapsed: number; wallNow: number };

  constructor(
    private readonly other: PrivateClock,
    spec: FakeAsyncZoneSpec,
    midway: boolean,
  ) {
    const clock = (this.clock = spec.clock);
    this.mirrors = new Mirrors(spec, other, () => this.runDue());
    const keepsOurWall = !midway && (spec.settings.now !== undefined || clock.wallWasSet);
    if (other.mocksDate && !keepsOurWall) clock.wallNow = other.wallNow;
    this.stepped = { elapsed: Math.floor(clock.elapsed), wallNow: other.wallNow };
  }

  resume(): void {
    const { other, clock } = this;
    if (other.mocksDate && other.wallNow !== this.stepped.wallNow) clock.wallNow = other.wallNow;
    this.update();
  }

  bringIntoStep(): void {
    const { other, clock } = this;
    const elapsed = Math.floor(clock.elapsed);
    if (elapsed > this.stepped.elapsed) other.skipTo(other.now + elapsed - this.stepped.elapsed);
    other.skew = clock.wallNow - other.now;
    this.stepped = { elapsed, wallNow: other.wallNow };
  }

  /** Gives each of its timers a mirror with the same deadline. */
  update(): void {
    const { other } = this;
    this.bringIntoStep();
    this.mirrors.update(new Set(other.timers.values()), ({ due }) => Math.max(0, Math.ceil(due - other.now)));
  }

  private runDue(): void {
    const { other } = this;
    this.bringIntoStep();
    try {
      other.runDue();
    } finally {
      this.update();
    }
  }
}

export const PRIVATE_CLOCKS: Library = {
  otherClock: {
    join: (spec) => privateClocks.forEach((clock) => clock.link(spec).resume()),
    update: (spec) => privateClocks.forEach((clock) => clock.link(spec).update()),
    leave: (spec) => privateClocks.forEach((clock) => clock.existingLink(spec)?.bringIntoStep()),
    holdsDate: () => [...privateClocks].some((clock) => clock.mocksDate),
  },
};
