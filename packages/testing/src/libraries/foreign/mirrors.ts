import { Zone, type Task } from '@tickzone/core';
import type { Holder, VirtualTimer } from '../../clock/virtual-timer';
import { inBackground } from '../../clock/zone-keys';
import type { FakeAsyncZoneSpec } from '../../specs/fake-async-spec';

/**
 * The timers that were set on another library's fake clock stay there, so they are no leaks and outlive the test.
 * Each has a mirror on the virtual clock, which tells the other clock when to run it.
 */
export class Mirrors<Timer extends { interval?: number }> {
  private readonly zone = Zone.current;
  private readonly tasks = new Map<Timer, Task>();
  private readonly intervalsThatRan = new WeakSet<Timer>();

  /** Make it on the clock of `spec`. `runDue` has the `other` clock run what is due. */
  constructor(
    private readonly spec: FakeAsyncZoneSpec,
    private readonly other: Holder,
    private readonly runDue: () => void,
  ) {}

  /** Leaves one mirror for each of `timers`, and no other. */
  update(timers: ReadonlySet<Timer>, delayOf: (timer: Timer) => number): void {
    const { tasks } = this;
    const { clock } = this.spec;
    for (const [timer, task] of tasks) {
      const mirror = task.claim as VirtualTimer;
      const isDueThen = Math.floor(mirror.due) === Math.floor(clock.elapsed) + delayOf(timer);
      if (timers.has(timer) && task.state === 'scheduled' && isDueThen) continue;
      tasks.delete(timer);
      if (task.state === 'scheduled') clock.discard(mirror);
    }
    for (const timer of timers) if (!tasks.has(timer)) tasks.set(timer, this.schedule(timer, delayOf(timer)));
  }

  private schedule(timer: Timer, delay: number): Task {
    const earlierTimer = (): void => {
      if (timer.interval !== undefined) this.intervalsThatRan.add(timer);
      this.zone.run(this.runDue);
    };
    const schedule = (): Task =>
      this.spec.onBehalfOf(this.other, () =>
        Zone.current.scheduleMacroTask('setTimeout', earlierTimer, { delay, weak: true }),
      );
    // `flush` waits for an interval's first round only.
    const task = this.zone.run(() =>
      this.intervalsThatRan.has(timer) ? inBackground(schedule) : schedule(),
    );
    // Whoever made us look did not set the timer, and must not be taken for its owner.
    Object.assign(task.claim as VirtualTimer, { origin: undefined, evidence: undefined });
    return task;
  }
}
