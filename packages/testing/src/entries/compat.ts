import type * as core from '@tickzone/core';
import { standInForZoneJs } from '../runtime';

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
    zone: core.Zone;
    promise: Promise<unknown>;
    rejection: core.Untyped;
  }

  interface ZoneGlobalConfigurations {
    [disable: `__Zone_disable_${string}`]: boolean | undefined;
    __Zone_ignore_on_properties?: { target: unknown; ignoreProperties: string[] }[];
    __zone_symbol__UNPATCHED_EVENTS?: string[];
    __zone_symbol__PASSIVE_EVENTS?: string[];
    __zone_symbol__DISABLE_WRAPPING_UNCAUGHT_PROMISE_REJECTION?: boolean;
  }

  interface ZoneTestConfigurations {
    [flag: `__Zone_disable_${string}` | `__zone_symbol__fakeAsync${string}`]: boolean | undefined;
    __zone_symbol__supportWaitUnResolvedChainedPromise?: boolean;
  }

  interface ZoneRuntimeConfigurations {
    __zone_symbol__ignoreConsoleErrorUncaughtError?: boolean;
  }

  interface EventTarget {
    removeAllListeners?(eventName?: string): void;
    eventListeners?(eventName?: string): EventListenerOrEventListenerObject[];
  }
}
