import { inRootZone } from '@tickzone/core';
import type { Holder } from '../../clock/virtual-timer';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { Bridge } from './bridge';
import { isInstalled, movesByItself, type SinonClock } from './sinon-clock';

/** Another library's fake clock, with its own time and methods as they are outside `fakeAsync`. */
export class ForeignClock implements Holder {
  /** Its wall time. `clock.now` gives ours to callers on a virtual clock. */
  now: number;
  /** Its members, before any was routed. */
  readonly own: SinonClock;
  private readonly ownMonotonicNow: (() => unknown) | undefined;
  private readonly bridges = new WeakMap<FakeAsyncZoneSpec, Bridge>();
  /** Tells its own next assignment to `clock.now` from the test's. */
  private setsOwnTime = false;

  constructor(readonly clock: SinonClock) {
    this.now = clock.now;
    this.own = { ...clock };
    this.ownMonotonicNow = clock.performance?.now;
    Object.defineProperty(clock, 'now', {
      get: () => currentFakeAsync()?.clock.wallNow ?? this.now,
      set: (time: number) => {
        const spec = this.setsOwnTime ? undefined : currentFakeAsync();
        this.setsOwnTime = false;
        if (spec) this.setWallTimeOn(spec, time);
        else this.now = time;
      },
    });
  }

  /** What its `performance.now()` gives. */
  get monotonicNow(): number {
    return this.ownMonotonicNow ? (inRootZone(this.ownMonotonicNow) as number) : 0;
  }

  state(): ReturnType<Holder['state']> {
    return !isInstalled(this.clock) ? 'off' : movesByItself(this.clock) ? 'moving' : 'holding';
  }

  /** Whether the microtasks that it fakes stay in its own queue until an advance, as they would with no virtual clock. */
  holdsJobsOf(spec: FakeAsyncZoneSpec): boolean {
    return spec.followsOtherClocks && this.state() === 'holding';
  }

  setWallTime(time: unknown): void {
    inRootZone(() => this.own.setSystemTime(time));
  }

  /** Sets the wall time of both clocks. The timers of neither notice. */
  setWallTimeOn(spec: FakeAsyncZoneSpec, time: unknown): void {
    this.bridge(spec).bringIntoStep();
    this.setWallTime(time);
    spec.clock.wallNow = this.now;
  }

  /** Runs its next timer. It first moves its own time to the deadline. */
  runNext(): void {
    this.setsOwnTime = true;
    try {
      this.own.next();
    } finally {
      this.setsOwnTime = false;
    }
  }

  existingBridge(spec: FakeAsyncZoneSpec): Bridge | undefined {
    return this.bridges.get(spec);
  }

  /** Call it on the clock of `spec`. `midway` says that this clock is being installed there. */
  bridge(spec: FakeAsyncZoneSpec, midway = false): Bridge {
    if (!this.bridges.has(spec)) this.bridges.set(spec, new Bridge(this, spec, midway));
    return this.bridges.get(spec)!;
  }
}
