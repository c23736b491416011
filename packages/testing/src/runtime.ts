// The harness, with all its state. The files in entries/ pick from it what each entry point exports.
import { watchWholeFileCalls } from './io/requests';
import { plugInLibraries } from './libraries';
import { plugInRunners } from './runners';
import { plugInSurvey } from './survey/recorder';
import { patchTimeSources } from './time/install';
import { plugInLenientBehaviours } from './zone-js/lenient';

export { useFakeAsync } from './api/use-fake-async';
export * from './runners';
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
export type { Configuration, FakeAsyncOptions } from './settings/options';
export { AsyncTestZoneSpec } from './specs/async-test-spec';
export type { TickOptions } from './specs/clock-controls';
export { FakeAsyncZoneSpec } from './specs/fake-async-spec';
export { ProxyZoneSpec, withProxyZone } from './specs/proxy-spec';

patchTimeSources();
watchWholeFileCalls();
plugInLenientBehaviours();
plugInRunners();
plugInLibraries();
plugInSurvey();
