// Code that is written against zone.js's global types. It is compiled, and never run.
import { StabilityZone } from 'tickzone';
import { fakeAsync, FakeAsyncZoneSpec, ProxyZoneSpec, tick } from 'tickzone/testing';

export class Tracker implements ZoneSpec {
  name = 'tracker';
  properties = { tracker: this };
  tasks: Task[] = [];
  state?: HasTaskState;

  onScheduleTask(delegate: ZoneDelegate, _current: Zone, target: Zone, task: Task): Task {
    this.tasks.push(task);
    return delegate.scheduleTask(target, task);
  }

  onHasTask(delegate: ZoneDelegate, _current: Zone, target: Zone, state: HasTaskState): void {
    delegate.hasTask(target, (this.state = state));
  }

  onHandleError(
    _delegate: ZoneDelegate,
    _current: Zone,
    _target: Zone,
    error: UncaughtPromiseError,
  ): boolean {
    return error.zone === Zone.current && error.rejection.fatal;
  }
}

const zone: Zone = Zone.current.fork(new Tracker());
export const statics: ZoneType = Zone;
export const count: number = zone.run(() => 1);
export const loose = zone.run<string>(JSON.parse, undefined, ['""']);
export const wrapped: (text: string) => number = zone.wrap((text: string) => text.length, 'source');

const data: TaskData = { delay: 1, isPeriodic: false };
const macroTask: MacroTask = zone.scheduleMacroTask(
  'source',
  () => {},
  data,
  (task) => task.invoke(),
);
export const kinds: [MicroTask['type'], EventTask['type'], TaskType, TaskState] = [
  'microTask',
  'eventTask',
  macroTask.type,
  macroTask.state,
];

// Tests make doubles of tasks and zones by hand.
export const task: Task = {
  type: 'macroTask',
  state: 'scheduled',
  source: 'double',
  invoke: () => {},
  callback: () => {},
  zone,
  runCount: 0,
  cancelScheduleRequest: () => {},
};
export interface MarkedTask extends Task {
  marked: boolean;
}

Zone.__load_patch('mine', (global: Window, _zone: ZoneType, api: _ZonePrivate) => {
  api.patchMethod(global, 'alert', (original) => (self, args) => original.apply(self, args));
});

export const listeners = document.body.eventListeners?.('click');
export const flags: ZoneGlobalConfigurations & ZoneTestConfigurations & ZoneRuntimeConfigurations = {
  __Zone_disable_requestAnimationFrame: true,
  __zone_symbol__UNPATCHED_EVENTS: ['scroll'],
  __zone_symbol__ignoreConsoleErrorUncaughtError: true,
};

export const test = fakeAsync(() => new StabilityZone().run(() => tick(1)));
export const forks = [Zone.current.fork(new ProxyZoneSpec()), Zone.current.fork(new FakeAsyncZoneSpec())];
