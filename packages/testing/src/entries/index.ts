export { Zone } from '@tickzone/core';
export type {
  EventTask,
  HasTaskState,
  MacroTask,
  MicroTask,
  PatchApi,
  PatchFn,
  Task,
  TaskData,
  TaskState,
  TaskType,
  ZoneDelegate,
  ZoneSpec,
  ZoneType,
} from '@tickzone/core';
