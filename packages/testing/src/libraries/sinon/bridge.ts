import { host, hostTime, inRootZone, Zone, type Task } from '@tickzone/core';
import { taskHints } from '../../clock/task-kinds';
import type { VirtualClock } from '../../clock/virtual-clock';
import type { VirtualTimer } from '../../clock/virtual-timer';
import { inBackground } from '../../clock/zone-keys';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import type { ForeignClock } from './foreign-clock';
import { timersOf, type SinonTimer } from './sinon-clock';

/** How long Jest may take from reading the real time to installing its clock. */
const INSTALL_MS = 1000;

/** Given no `now`, Jest starts at the real time, which it reads out of our reach. */
function isJestsDefault(time: number): boolean {
  const age = hostTime.wallNow() - time;
  return host.jest.isSandbox && age >= 0 && age < INSTALL_MS;
}

/**
 * Keeps a foreign clock on the time line of one virtual clock.
 *
 * The timers that were set on the foreign clock stay there, so they are no leaks and outlive the test.
 * Each has a stand-in on the virtual clock that tells the foreign one when to run it.
 */
export class Bridge {
  private readonly clock: VirtualClock;
  private readonly zone = Zone.current;
  private readonly standIns = new Map<SinonTimer, Task>();
  private readonly intervalsThatRan = new WeakSet<SinonTimer>();
  /** Both clocks as they were last brought into step. */
  private stepped: { elapsed: number; foreignNow: number };
  private monotonicStart = 0;

  /** With `midway`, the foreign clock came while the body ran, and its monotonic clocks carry on from ours. */
  constructor(
    private readonly foreign: ForeignClock,
    spec: FakeAsyncZoneSpec,
    readonly midway: boolean,
  ) {
    const clock = (this.clock = spec.clock);
    const keepsOurWall = midway
      ? isJestsDefault(foreign.now)
      : spec.settings.now !== undefined || clock.wallWasSet;
    if (!keepsOurWall) clock.wallNow = foreign.now;
    this.monotonicStart = (midway ? taskHints.performanceNow(clock) : foreign.monotonicNow) - clock.elapsed;
    this.stepped = { elapsed: Math.floor(clock.elapsed), foreignNow: foreign.now };
  }

  /** What the foreign `performance.now()` gives on the virtual clock. */
  get monotonicNow(): number {
    return this.monotonicStart + this.clock.elapsed;
  }

  /** Takes on what a step of the test did to the foreign clock outside `fakeAsync`. */
  resume(): void {
    const { foreign, clock } = this;
    if (foreign.now !== this.stepped.foreignNow) {
      clock.wallNow = foreign.now;
      if (!this.midway) this.monotonicStart = foreign.monotonicNow - clock.elapsed;
    }
    this.update();
  }

  /** Moves the foreign clock to our time, running nothing. */
  bringIntoStep(): void {
    const { foreign, clock } = this;
    const elapsed = Math.floor(clock.elapsed);
    foreign.now += elapsed - this.stepped.elapsed;
    if (foreign.now !== clock.wallNow) foreign.setWallTime(clock.wallNow);
    this.stepped = { elapsed, foreignNow: foreign.now };
  }

  /** Gives each foreign timer a stand-in with its deadline, and queues the foreign microtasks. */
  update(): void {
    const { foreign, standIns } = this;
    this.bringIntoStep();
    const timers = new Set(timersOf(foreign.clock));
    for (const [timer, task] of standIns) {
      const standIn = task.claim as VirtualTimer;
      const isDueThen = Math.floor(standIn.due) === this.stepped.elapsed + this.delayOf(timer);
      if (timers.has(timer) && task.state === 'scheduled' && isDueThen) continue;
      standIns.delete(timer);
      if (task.state === 'scheduled') this.clock.discard(standIn);
    }
    for (const timer of timers) if (!standIns.has(timer)) standIns.set(timer, this.scheduleStandIn(timer));
    if (foreign.clock.jobs?.length)
      this.zone.scheduleMicroTask('process.nextTick', foreign.own.runMicrotasks);
  }

  /** Drops the foreign timers and microtasks. Time stays where it is. */
  clear(): void {
    this.bringIntoStep();
    inRootZone(this.foreign.own.reset);
    this.update();
  }

  private delayOf(timer: SinonTimer): number {
    return Math.max(0, timer.callAt - this.foreign.now);
  }

  private scheduleStandIn(timer: SinonTimer): Task {
    const earlierTimer = (): void => this.zone.run(() => this.runFirstIfDue(timer));
    const data = { delay: this.delayOf(timer), weak: true };
    const schedule = (): Task => Zone.current.scheduleMacroTask('setTimeout', earlierTimer, data);
    // `flush` waits for an interval's first round only.
    const task = this.zone.run(() =>
      this.intervalsThatRan.has(timer) ? inBackground(schedule) : schedule(),
    );
    // Whoever made us look did not set the timer, and must not be taken for its owner.
    (task.claim as VirtualTimer).origin = undefined;
    return task;
  }

  /** Among equal deadlines the foreign clock picks, so the one that runs may be another than `expected`. */
  private runFirstIfDue(expected: SinonTimer): void {
    const { foreign } = this;
    this.bringIntoStep();
    if (expected.interval !== undefined) this.intervalsThatRan.add(expected);
    try {
      if (timersOf(foreign.clock).some(({ callAt }) => callAt <= foreign.now)) foreign.own.next();
    } finally {
      this.update();
    }
  }
}
