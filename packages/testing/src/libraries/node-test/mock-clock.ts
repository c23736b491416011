import { MAX_DELAY } from '../../clock/task-kinds';
import type { VirtualClock } from '../../clock/virtual-clock';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import type { ClockLink } from '../foreign/plain-steps';
import { StandIns } from '../foreign/stand-ins';

/** A timer that was set on `node:test`'s mock clock, off any virtual one. */
export interface MockTimer {
  due: number;
  readonly interval?: number;
}

/** The methods of a `MockTimers`, before any was routed. */
export interface MockControls {
  tick(ms: number): void;
  setTime(time: number): void;
}

/**
 * One `MockTimers`, from `enable` to `reset`. Its time and its queue are private, so this keeps the same books
 * from the calls that it gets.
 */
export class MockClock {
  /** What its `Date` is ahead of `now`. Its timers would notice a change of `now`, and must not notice `setSystemTime`. */
  skew = 0;
  /** By the handle or the promise that the caller got. */
  readonly timers = new Map<unknown, MockTimer>();
  private readonly links = new WeakMap<FakeAsyncZoneSpec, MockLink>();

  constructor(
    readonly own: MockControls,
    public now: number,
    readonly mocksDate: boolean,
  ) {}

  get wallNow(): number {
    return this.now + this.skew;
  }

  noteTimer(handle: unknown, delay: unknown, periodic: boolean): void {
    const ms = Number(delay) > MAX_DELAY ? 1 : Math.max(0, Number(delay) || 0);
    this.timers.set(handle, { due: this.now + ms, interval: periodic ? Math.max(1, ms) : undefined });
  }

  /** Books `tick(ms)`, which `run` makes. */
  passTime(ms: number, run: () => unknown): void {
    this.now += ms;
    try {
      run();
    } finally {
      for (const [handle, timer] of this.timers) {
        if (timer.due > this.now) continue;
        if (timer.interval === undefined) this.timers.delete(handle);
        else timer.due += timer.interval * (Math.floor((this.now - timer.due) / timer.interval) + 1);
      }
    }
  }

  existingLink(spec: FakeAsyncZoneSpec): MockLink | undefined {
    return this.links.get(spec);
  }

  /** Call it on the clock of `spec`. `midway` says that this clock is being enabled there. */
  link(spec: FakeAsyncZoneSpec, midway = false): MockLink {
    if (!this.links.has(spec)) this.links.set(spec, new MockLink(this, spec, midway));
    return this.links.get(spec)!;
  }
}

/** Keeps a mock clock on the time line of one virtual clock. */
export class MockLink implements ClockLink {
  private readonly clock: VirtualClock;
  private readonly standIns: StandIns<MockTimer>;
  /** Both clocks as they were last brought into step. */
  private stepped: { elapsed: number; wallNow: number };

  constructor(
    private readonly mock: MockClock,
    spec: FakeAsyncZoneSpec,
    midway: boolean,
  ) {
    const clock = (this.clock = spec.clock);
    this.standIns = new StandIns(clock, () => this.runDue());
    const keepsOurWall = !midway && (spec.settings.now !== undefined || clock.wallWasSet);
    if (mock.mocksDate && !keepsOurWall) clock.wallNow = mock.wallNow;
    this.stepped = { elapsed: Math.floor(clock.elapsed), wallNow: mock.wallNow };
  }

  resume(): void {
    const { mock, clock } = this;
    if (mock.mocksDate && mock.wallNow !== this.stepped.wallNow) clock.wallNow = mock.wallNow;
    this.update();
  }

  bringIntoStep(): void {
    const { mock, clock } = this;
    const elapsed = Math.floor(clock.elapsed);
    if (elapsed > this.stepped.elapsed) mock.own.setTime((mock.now += elapsed - this.stepped.elapsed));
    mock.skew = clock.wallNow - mock.now;
    this.stepped = { elapsed, wallNow: mock.wallNow };
  }

  /** Gives each of its timers a stand-in with the same deadline. */
  update(): void {
    const { mock } = this;
    this.bringIntoStep();
    this.standIns.update(new Set(mock.timers.values()), ({ due }) => Math.max(0, Math.ceil(due - mock.now)));
  }

  private runDue(): void {
    const { mock } = this;
    this.bringIntoStep();
    try {
      mock.passTime(0, () => mock.own.tick(0));
    } finally {
      this.update();
    }
  }
}
