import { inRootZone, Zone } from '@tickzone/core';
import type { VirtualClock } from '../../clock/virtual-clock';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import { performanceNow } from '../../time/performance';
import type { ClockLink } from '../foreign/plain-steps';
import { Mirrors } from '../foreign/mirrors';
import type { ForeignClock } from './foreign-clock';
import { timersOf, type SinonTimer } from './sinon-clock';

/** Keeps a foreign clock on the time line of one virtual clock. */
export class Bridge implements ClockLink {
  private readonly clock: VirtualClock;
  private readonly zone = Zone.current;
  private readonly mirrors: Mirrors<SinonTimer>;
  /** Both clocks as they were last brought into step. */
  private stepped: { elapsed: number; foreignNow: number };
  private monotonicStart = 0;

  /** With `midway`, the foreign clock came while the body ran, and its monotonic clocks carry on from ours. */
  constructor(
    private readonly foreign: ForeignClock,
    private readonly spec: FakeAsyncZoneSpec,
    readonly midway: boolean,
  ) {
    const clock = (this.clock = spec.clock);
    this.mirrors = new Mirrors(spec, foreign, () => this.runFirstIfDue());
    // Given no `now`, Jest and Vitest start at `Date.now()`, which is ours.
    const keepsOurWall = midway
      ? foreign.now === clock.wallNow
      : spec.settings.now !== undefined || clock.wallWasSet;
    if (!keepsOurWall) clock.wallNow = foreign.now;
    this.monotonicStart = (midway ? performanceNow(clock) : foreign.monotonicNow) - clock.elapsed;
    this.stepped = { elapsed: Math.floor(clock.elapsed), foreignNow: foreign.now };
  }

  /** What the foreign `performance.now()` gives on the virtual clock. */
  get monotonicNow(): number {
    return this.monotonicStart + this.clock.elapsed;
  }

  resume(): void {
    const { foreign, clock } = this;
    if (foreign.now !== this.stepped.foreignNow) {
      clock.wallNow = foreign.now;
      if (!this.midway) this.monotonicStart = foreign.monotonicNow - clock.elapsed;
    }
    this.update();
  }

  bringIntoStep(): void {
    const { foreign, clock } = this;
    const elapsed = Math.floor(clock.elapsed);
    foreign.now += elapsed - this.stepped.elapsed;
    if (foreign.now !== clock.wallNow) foreign.setWallTime(clock.wallNow);
    this.stepped = { elapsed, foreignNow: foreign.now };
  }

  /** Gives each foreign timer a mirror with its deadline, and queues the foreign microtasks. */
  update(): void {
    const { foreign, mirrors } = this;
    this.bringIntoStep();
    mirrors.update(new Set(timersOf(foreign.clock)), ({ callAt }) => Math.max(0, callAt - foreign.now));
    if (foreign.clock.jobs?.length && !foreign.holdsJobsOf(this.spec))
      this.zone.scheduleMicroTask('process.nextTick', foreign.own.runMicrotasks);
  }

  /** Drops the foreign timers and microtasks. Time stays where it is. */
  clear(): void {
    this.bringIntoStep();
    inRootZone(this.foreign.own.reset);
    this.update();
  }

  /** Among equal deadlines the foreign clock picks, so the one that runs may be that of another mirror. */
  private runFirstIfDue(): void {
    const { foreign } = this;
    this.bringIntoStep();
    try {
      if (timersOf(foreign.clock).some(({ callAt }) => callAt <= foreign.now)) foreign.runNext();
    } finally {
      this.update();
    }
  }
}
