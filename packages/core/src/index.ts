// The face that `@tickzone/testing` builds on: what users get, and the plumbing for a spec that runs tasks itself.
import './zone/zone';
import { install } from './install';

export * from './public';
export { callerZone, inRootZone } from './zone/context';
export { invokeTask } from './zone/task';
export { drainAfterOutermostTask, drainMicrotasks, insideMicrotask } from './microtasks/drain';
export { Microtask, microtaskCounts } from './microtasks/microtask';
export { queueEngineJob } from './promise/intrinsics';
export { ZonePromise } from './promise/constructor';
export { currentRejection, divertUnhandledRejections, type Rejection } from './promise/rejections';
export { watchPromiseWaits } from './promise/wait-watch';
export { interceptUncaughtErrors } from './patches/uncaught';
export { afterTimerIsSet, TimerTask, type TimerKind } from './patches/timers/timer-task';
export {
  disguise,
  originalOf,
  patchMethod,
  replaceProperty,
  replaceValue,
  type HostFunction,
} from './patches/replace';
export { isStandInHandle } from './patches/timers/handles';
export { jsdomImplementationOf } from './patches/dom/jsdom';
export { hostDropsErrorsOf } from './patches/dom/listener-task';
export { zonesListeningTo } from './patches/node/event-emitter';
export { evaluateInHost, HOST_SCRIPT, patchModule, patchShared, relay } from './patches/node/shared';
export { whenLoaded } from './host/module-loads';
export { callerFiles } from './host/callers';
export { captureAsyncContext, type AsyncContext } from './host/async-context';
export { beforeEventLoop, engineDrainWorks } from './host/engine-drain';
export { circusState, inJest, onCircusStart } from './host/jest-circus';
export type { CircusBlock, CircusHook, CircusState, CircusTest } from './host/jest-circus';
export { onUninstall } from './host/lifetime';
export { nodeHost, type NodeHost } from './host/node';
export { realTime } from './host/real-time';

install();
