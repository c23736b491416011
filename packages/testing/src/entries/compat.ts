import type * as core from '@tickzone/core';
import { standInForZoneJs } from '../index';

standInForZoneJs();

// The global types that zone.js brings.
declare global {
  const Zone: core.ZoneType;
  type Zone = core.Zone;
  type ZoneType = core.ZoneType;
  type ZoneSpec = core.ZoneSpec;
  type ZoneDelegate = core.ZoneDelegate;
  type HasTaskState = core.HasTaskState;
  type TaskType = core.TaskType;
  type TaskState = core.TaskState;
  type TaskData = core.TaskData;
  type Task = core.Task;
  type MicroTask = core.MicroTask;
  type MacroTask = core.MacroTask;
  type EventTask = core.EventTask;
  type _PatchFn = core.PatchFn;
  type _ZonePrivate = core.PatchApi;

  interface UncaughtPromiseError extends Error {
    promise: Promise<unknown>;
    rejection: core.Untyped;
  }

  interface EventTarget {
    removeAllListeners?(eventName?: string): void;
    eventListeners?(eventName?: string): EventListenerOrEventListenerObject[];
  }
}
