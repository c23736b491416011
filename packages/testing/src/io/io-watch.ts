import { nodeHost, TimerTask, Zone, type Task } from '@tickzone/core';
import { Origin, OriginBudget } from '../reports/origin';
import type { Work } from '../reports/work-list';

const REQUEST = /REQ|WRAP$/;
const NOT_A_REQUEST = /^(?:TCP|PIPE|UDP|TTY|TLS|SIGNAL|FSEVENT)(?:SERVER)?WRAP$/;

/** Knows which real work that a test started is still out. */
export class IoWatch {
  /** Whether the test has used anything of the host's beyond timers and microtasks. */
  sawHostWork = false;
  private readonly tasks = new Map<Task, Work>();
  private readonly requests = new Map<number, Work>();
  private readonly budget = new OriginBudget();
  private hook: { disable(): void } | undefined = undefined;

  constructor(private readonly owns: (zone: Zone) => boolean) {}

  /** Begins to watch for I/O that is no task of any zone. Calling it again does nothing. */
  start(): void {
    this.hook ??= nodeHost
      ?.builtin('async_hooks')
      .createHook({
        init: (id, type) => {
          if (!REQUEST.test(type) || NOT_A_REQUEST.test(type) || !this.owns(Zone.current)) return;
          this.sawHostWork = true;
          this.requests.set(id, { source: type, origin: this.origin() });
        },
        after: (id) => void this.requests.delete(id),
      })
      .enable();
  }

  /** Notes a macrotask that runs on real time. */
  track(task: Task): void {
    const { source, callback, data } = task;
    this.sawHostWork = true;
    this.tasks.set(task, {
      source,
      callback,
      delay: data?.delay,
      periodic: data?.isPeriodic,
      origin: this.origin(),
    });
  }

  /** What is out now. */
  pending(): Work[] {
    const pending = [...this.requests.values()];
    for (const [task, work] of this.tasks) {
      if (task.state === 'notScheduled' || task.state === 'unknown') this.tasks.delete(task);
      else if (!(task instanceof TimerTask) || task.keepsAlive) pending.push(work);
    }
    return pending;
  }

  stop(): void {
    this.hook?.disable();
  }

  private origin(): Origin | undefined {
    return this.budget.allows('budget') ? new Origin() : undefined;
  }
}
