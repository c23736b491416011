// The harness, with all its state. The files in entries/ pick from it what each entry point exports.
import { drainAfterOutermostTask, type Task } from '@tickzone/core';
import { watchForeignTimers } from './foreign-timers/join';
import { watchWholeFileCalls } from './io/requests';
import { runningDefaults } from './settings/configure';
import { HeldMicrotask } from './specs/fake-async-spec';
import { patchTimeSources } from './time/install';

export { registerAdapter, useFakeAsync, type RunnerAdapter } from './adapters/adapter';
export { setUpJest } from './adapters/jest';
export { setUpVitest } from './adapters/vitest';
export type { TimelineEvent } from './clock/timeline';
export { standInForZoneJs } from './compat/install';
export { explore, type ExploreOptions } from './explore/explore';
export { latency } from './explore/latency';
export {
  discardPeriodicTasks,
  flush,
  flushAsync,
  flushMicrotasks,
  setSystemTime,
  tick,
  tickAsync,
  tickToNext,
} from './run/controls';
export { fakeAsync } from './run/fake-async';
export {
  assertNoPendingTasks,
  formatTimeline,
  pendingTasks,
  resetFakeAsyncZone,
  timeline,
  type PendingTask,
} from './run/inspection';
export { background, realTime } from './run/off-clock';
export { waitForAsync } from './run/wait-for-async';
export { configure } from './settings/configure';
export type { Configuration, FakeAsyncOptions } from './settings/options';
export { AsyncTestZoneSpec } from './specs/async-test-spec';
export type { TickOptions } from './specs/clock-controls';
export { FakeAsyncZoneSpec } from './specs/fake-async-spec';
export { ProxyZoneSpec, withProxyZone } from './specs/proxy-spec';

patchTimeSources();
watchWholeFileCalls();
watchForeignTimers();
drainAfterOutermostTask(
  () => runningDefaults().earlyDrain,
  (task: Task) => task.claim instanceof HeldMicrotask,
);
