// The harness, with all its state. The files in entries/ pick from it what each entry point exports.
import { startHarness } from './compose';

export { useFakeAsync } from './api/use-fake-async';
/** @internal */
export { reachOldVitest, setUpJasmine, setUpJest, setUpMocha, setUpNodeTest, setUpVitest } from './runners';
/** @internal */
export { offerTick } from './scopes/conventions';
export type { TimelineEvent } from './reports/timeline-chart';
export * from './zone-js/install';
export * from './explore';
export {
  discardAllTasks,
  discardPeriodicTasks,
  flush,
  flushAsync,
  flushMicrotasks,
  isFakeAsync,
  jump,
  jumpAsync,
  setSystemTime,
  tick,
  tickAll,
  tickAllAsync,
  tickAsync,
  tickPending,
  tickPendingAsync,
  tickToFrame,
  tickToFrameAsync,
  tickToNext,
  tickToNextAsync,
} from './api/controls';
export { fakeAsync } from './api/fake-async';
export {
  assertNoPendingTasks,
  formatTimeline,
  pendingTasks,
  resetFakeAsyncZone,
  timeline,
  type PendingTask,
} from './api/inspection';
export { background, realTime } from './api/off-clock';
export { waitForAsync } from './api/wait-for-async';
export { configure } from './settings/configure';
export type { Configuration, FakeAsyncOptions, UseFakeAsyncOptions } from './settings/options';
export { AsyncTestZoneSpec } from './specs/async-test-spec';
export type { TickOptions } from './specs/clock-controls';
export { FakeAsyncZoneSpec } from './specs/fake-async-spec';
export { ProxyZoneSpec, withProxyZone } from './specs/proxy-spec';

startHarness();
