import type * as core from '@tickzone/core';
import { offerTick, replaceZoneJs } from '../runtime';

offerTick();
replaceZoneJs();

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

  /** Flags to set on the global before loading. */
  interface ZoneGlobalConfigurations {
    /** Leaves the API of this name unpatched. */
    [disable: `__Zone_disable_${string}`]: boolean | undefined;
    /** The `on…` properties to leave alone, named without their `on`. */
    __Zone_ignore_on_properties?: { target: unknown; ignoreProperties: string[] }[];
    /** Events whose listeners are no tasks. */
    __zone_symbol__UNPATCHED_EVENTS?: string[];
    /** Events whose listeners are passive unless they say otherwise. */
    __zone_symbol__PASSIVE_EVENTS?: string[];
    /** With `false`, `onHandleError` gets an unhandled rejection as an `UncaughtPromiseError`, not as its reason. */
    __zone_symbol__DISABLE_WRAPPING_UNCAUGHT_PROMISE_REJECTION?: boolean;
  }

  /** Flags for tests, to set on the global before loading. */
  interface ZoneTestConfigurations {
    /** With `jest`, `jasmine`, `mocha` or `vitest`, leaves that runner's tests unwrapped. */
    [disable: `__Zone_disable_${string}`]: boolean | undefined;
    /** Keeps `jasmine.clock()` apart from the clock of `fakeAsync`. */
    __zone_symbol__fakeAsyncDisablePatchingClock?: boolean;
    /** From `jasmine.clock().install()` until `uninstall()`, runs each hook and test in `fakeAsync`. */
    __zone_symbol__fakeAsyncAutoFakeAsyncWhenClockPatched?: boolean;
    /** Makes `waitForAsync` wait for each promise on which its work has called `then`. */
    __zone_symbol__supportWaitUnResolvedChainedPromise?: boolean;
  }

  /** Flags to set on `Zone`, at any time. */
  interface ZoneRuntimeConfigurations {
    /** Whether an unhandled rejection on real time goes unlogged. Default: `true` in Jest. */
    __zone_symbol__ignoreConsoleErrorUncaughtError?: boolean;
  }

  interface EventTarget {
    removeAllListeners?(eventName?: string): void;
    eventListeners?(eventName?: string): EventListenerOrEventListenerObject[];
  }
}
