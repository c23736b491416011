// A promise job that no hook would hear of is light: it keeps its zone and its place in line, but is no task.
// It becomes one only if something needs the zone's queue before the engine has run it.
import { Task } from '../zone/task';
import type { Zone } from '../zone/zone';

export interface LightJob {
  /** Whether the job is in line here. */
  isLight: boolean;
  nextLight: LightJob | undefined;
  /** Schedules the job as a task. */
  promote(): void;
}

/** The light jobs that are ready, in order. They all come after the tasks in the zone's queue. */
class LightJobs {
  first: LightJob | undefined = undefined;
  private last: LightJob | undefined = undefined;
  private promoting = false;

  push(job: LightJob): void {
    job.isLight = true;
    if (this.last === undefined) this.first = job;
    else this.last.nextLight = job;
    this.last = job;
  }

  /** The engine runs them in order, so one that goes early can stay linked until it is first. */
  remove(job: LightJob): void {
    job.isLight = false;
    let { first } = this;
    while (first !== undefined && !first.isLight) {
      const next: LightJob | undefined = first.nextLight;
      first.nextLight = undefined;
      first = next;
    }
    this.first = first;
    if (first === undefined) this.last = undefined;
  }

  /** Moves them all to the zone's queue. */
  promoteAll(): void {
    if (this.first === undefined || this.promoting) return;
    this.promoting = true;
    try {
      for (let job = this.first; job !== undefined; job = this.first) {
        this.remove(job);
        job.promote();
      }
    } finally {
      this.promoting = false;
    }
  }
}

export const lightJobs = new LightJobs();

/** Schedules the light jobs as tasks. Call it before other hooks take charge of a zone. */
export function promoteLightJobs(): void {
  lightJobs.promoteAll();
}

/** Counts a light job of `zone`. Returns what stands for it as the current task. */
export function beginLightJob(zone: Zone): Task {
  const allowance = zone.delegate.spec.jobAllowance;
  if (allowance !== undefined) allowance.used++;
  return (zone.lightTask ??= Object.assign(new Task('microTask', 'Promise.then', () => {}), {
    zone,
    state: 'running',
    runCount: 1,
  }));
}
