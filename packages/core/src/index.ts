// The face that a test harness builds on: the zone model, and four sets of tools for a spec that runs tasks itself.
import { callerFiles } from './host/callers';
import { inJest, jestRun, onJestRun } from './host/jest-sandbox';
import { whenLoaded } from './host/module-loads';
import {
  disguise,
  onUninstall,
  originalOf,
  patchMethod,
  refusedPatches,
  replaceProperty,
  replaceValue,
  restoreAllPatches,
  restoreGlobalPatches,
} from './host/patch-table';
import { evaluateInHost, HOST_SCRIPT, patchModule, watchShared, relay } from './host/shared';
import { captureAsyncContext } from './microtasks/async-context';
import { hideAsyncIds } from './microtasks/async-ids';
import { drainAfterOutermostTask, drainMicrotasks, insideMicrotask } from './microtasks/drain';
import { beforeEventLoop, engineDrainWorks } from './microtasks/engine-drain';
import { watchHiddenJobs } from './microtasks/host-jobs';
import { queueEngineJob } from './microtasks/intrinsics';
import { promoteLightJobs } from './microtasks/light-jobs';
import { microtaskCounts } from './microtasks/microtask';
import { currentRejection, divertUnhandledRejections, presentRejectionsAs } from './microtasks/rejections';
import { needTracking, setDormant } from './microtasks/tracking';
import { watchPromiseWaits } from './microtasks/wait-watch';
import { jsdomImplementationOf } from './patches/dom/jsdom';
import { rootListeners } from './patches/dom/listener-task';
import { zonesListeningTo } from './patches/node/event-emitter';
import { listenersFor } from './patches/node/process-listeners';
import { isStandInHandle, moveTimer, refreshTimersIn } from './patches/timers/handles';
import { patchTimer, watchRootTimers } from './patches/timers/patch-timers';
import { interceptUncaughtErrors } from './patches/uncaught';

export type * from './entry';
export type { HostFunction } from './host/patch-table';
export type { NodeHost } from './host/node';
export type { AsyncContext } from './microtasks/async-context';
export type { JobAllowance } from './zone/types';
export type { Microtask } from './microtasks/microtask';
export type { Rejection } from './microtasks/rejections';
export { nodeHost } from './host/node';
export { Snapshot } from './microtasks/async-context';
export { ZonePromise } from './microtasks/promise-constructor';
export { TimerTask } from './patches/timers/timer-task';
export { SyncTestZoneSpec } from './specs/sync-test';
export { callerZone, inRootZone } from './zone/context';
export { hostTime } from './zone/host-time';
export { invokeTask } from './zone/task';
export { Zone } from './zone/zone';

/** The microtask queues. */
export const engine = {
  drain: drainMicrotasks,
  canDrain: engineDrainWorks,
  drainAfterOutermostTask,
  insideMicrotask,
  counts: microtaskCounts,
  queueJob: queueEngineJob,
  beforeEventLoop,
  watchPromiseWaits,
  watchHiddenJobs,
  captureAsyncContext,
  setDormant,
  needTracking,
  promoteLightJobs,
  hideAsyncIds,
};

/** Errors that no code has caught. */
export const uncaught = {
  currentRejection,
  divertRejections: divertUnhandledRejections,
  presentRejectionsAs,
  intercept: interceptUncaughtErrors,
  listenersFor,
};

/** The patch table. */
export const patches = {
  method: patchMethod,
  value: replaceValue,
  property: replaceProperty,
  shared: watchShared,
  module: patchModule,
  timer: patchTimer,
  whenLoaded,
  relay,
  disguise,
  originalOf,
  onUninstall,
  restore: restoreGlobalPatches,
  restoreAll: restoreAllPatches,
  refused: refusedPatches,
};

/** What only the host, or a patch of it, can tell. */
export const host = {
  callerFiles,
  evaluate: evaluateInHost,
  scriptName: HOST_SCRIPT,
  jest: { isSandbox: inJest, run: jestRun, onRun: onJestRun },
  jsdomImplementationOf,
  zonesListeningTo,
  rootListeners,
  isStandInHandle,
  refreshTimersIn,
  moveTimer,
  watchRootTimers,
};
