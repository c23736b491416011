import { Zone, type Task } from '@tickzone/core';
import type { VirtualClock } from '../../clock/virtual-clock';
import type { VirtualTimer } from '../../clock/virtual-timer';
import { inBackground } from '../../clock/zone-keys';

/**
 * The timers that were set on another library's fake clock stay there, so they are no leaks and outlive the test.
 * Each has a stand-in on the virtual clock, which tells the other clock when to run it.
 */
export class StandIns<Timer extends { interval?: number }> {
  private readonly zone = Zone.current;
  private readonly tasks = new Map<Timer, Task>();
  private readonly intervalsThatRan = new WeakSet<Timer>();

  /** Make it on `clock`. `runDue` has the other clock run what is due. */
  constructor(
    private readonly clock: VirtualClock,
    private readonly runDue: () => void,
  ) {}

  /** Leaves one stand-in for each of `timers`, and no other. */
  update(timers: ReadonlySet<Timer>, delayOf: (timer: Timer) => number): void {
    const { clock, tasks } = this;
    for (const [timer, task] of tasks) {
      const standIn = task.claim as VirtualTimer;
      const isDueThen = Math.floor(standIn.due) === Math.floor(clock.elapsed) + delayOf(timer);
      if (timers.has(timer) && task.state === 'scheduled' && isDueThen) continue;
      tasks.delete(timer);
      if (task.state === 'scheduled') clock.discard(standIn);
    }
    for (const timer of timers) if (!tasks.has(timer)) tasks.set(timer, this.schedule(timer, delayOf(timer)));
  }

  private schedule(timer: Timer, delay: number): Task {
    const earlierTimer = (): void => {
      if (timer.interval !== undefined) this.intervalsThatRan.add(timer);
      this.zone.run(this.runDue);
    };
    const schedule = (): Task =>
      Zone.current.scheduleMacroTask('setTimeout', earlierTimer, { delay, weak: true });
    // `flush` waits for an interval's first round only.
    const task = this.zone.run(() =>
      this.intervalsThatRan.has(timer) ? inBackground(schedule) : schedule(),
    );
    // Whoever made us look did not set the timer, and must not be taken for its owner.
    (task.claim as VirtualTimer).origin = undefined;
    return task;
  }
}
