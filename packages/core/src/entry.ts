// The entry `tickzone`.
export { Zone, type ZoneType } from './zone/zone';
export type { ZoneDelegate } from './zone/delegate';
export type { EventTask, MacroTask, MicroTask, Task } from './zone/task';
export type { Callback, HasTaskState, TaskData, TaskState, TaskType, Untyped, ZoneSpec } from './zone/types';
export type { PatchApi, PatchFn } from './zone/load-patch';
export type { Subscribable, Subscription } from './specs/emitter';
export { longStackTraceZoneSpec, type LongStackTraceZoneSpec } from './specs/long-stack-trace';
export { NoopStabilityZone } from './specs/noop-stability-zone';
export type { StabilityTracker } from './specs/stability-tracker';
export { StabilityZone, type StabilityZoneOptions } from './specs/stability-zone';
export { SyncTestZoneSpec } from './specs/sync-test';
export { TaskTrackingZoneSpec, type TrackedTask } from './specs/task-tracking';
