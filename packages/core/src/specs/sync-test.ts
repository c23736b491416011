import { context } from '../zone/context';
import type { ZoneDelegate } from '../zone/delegate';
import type { Task } from '../zone/task';
import type { ZoneSpec } from '../zone/types';
import type { Zone } from '../zone/zone';

/** Refuses microtasks and macrotasks, for code that has to be over when it returns. Listeners are allowed. */
export class SyncTestZoneSpec implements ZoneSpec {
  name: string;
  /** The zone in which the spec was made. */
  runZone: Zone = context.zone;

  constructor(namePrefix: string) {
    this.name = `syncTestZone for ${namePrefix}`;
  }

  onScheduleTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Task {
    if (task.type === 'eventTask') return delegate.scheduleTask(target, task);
    throw new Error(`Cannot call ${task.source} from within a sync test (${this.name}).`);
  }
}
