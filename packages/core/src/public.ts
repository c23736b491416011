// What `tickzone` exports.
export { Zone, type ZoneType } from './zone/zone';
export type { ZoneDelegate } from './zone/delegate';
export type { EventTask, MacroTask, MicroTask, Task } from './zone/task';
export type { HasTaskState, TaskData, TaskState, TaskType, ZoneSpec } from './zone/types';
export type { PatchApi, PatchFn } from './patches/load-patch';
