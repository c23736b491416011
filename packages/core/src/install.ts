import { keepAfterTeardown, onJestTeardown } from './host/jest-sandbox';
import { nodeHost } from './host/node';
import { uninstall } from './host/patch-table';
import { refuseZoneJs } from './host/refuse-zone-js';
import { patchingModules } from './host/shared';
import { watchAsyncLocalStorage } from './microtasks/async-context';
import { patchAbortSignalTimeout } from './patches/abort-signal';
import { patchArrayFromAsync } from './patches/array-from-async';
import { patchCanvas } from './patches/dom/canvas';
import { patchCustomElements } from './patches/dom/custom-elements';
import { patchEventTarget } from './patches/dom/event-target';
import { patchFetch } from './patches/dom/fetch';
import { patchGeolocation } from './patches/dom/geolocation';
import { patchObserver } from './patches/dom/observers';
import { patchEventHandlers, patchOnPropertiesOf } from './patches/dom/on-properties';
import { patchXhr } from './patches/dom/xhr';
import { patchFunctionText } from './patches/function-text';
import { patchAbortListener } from './patches/node/abort-listener';
import { patchCrypto } from './patches/node/crypto';
import { patchDns } from './patches/node/dns';
import { patchEventEmitter } from './patches/node/event-emitter';
import { patchFs } from './patches/node/fs';
import { patchNativeCallbacks } from './patches/node/native-callbacks';
import { patchNextTick } from './patches/node/next-tick';
import { patchPerformanceObserver } from './patches/node/performance-observer';
import { patchStreams } from './patches/node/streams';
import { patchNodeTimers } from './patches/node/timers';
import { patchPromise } from './patches/promise';
import { patchQueueMicrotask } from './patches/queue-microtask';
import { patchTimer } from './patches/timers/patch-timers';
import { patchUncaught } from './patches/uncaught';
import { loadPatch } from './zone/load-patch';
import { Zone } from './zone/zone';

/** A patch, by the name in its `__Zone_disable_` flag. */
type Patch = [flag: string, install: () => void];

const hasDom = 'XMLHttpRequest' in globalThis;

function patchTimers(): void {
  for (const name of ['setTimeout', 'setInterval', 'setImmediate'] as const) patchTimer(globalThis, name);
}

function patchHandlers(): void {
  patchOnPropertiesOf('AbortSignal');
  loadPatch('MessagePort', () => patchOnPropertiesOf('MessagePort'));
  if (!hasDom) return;
  patchEventHandlers();
  loadPatch('WebSocket', () => patchOnPropertiesOf('WebSocket'));
}

const EVERYWHERE: Patch[] = [
  ['FunctionText', patchFunctionText],
  ['ZoneAwarePromise', patchPromise],
  ['fromAsync', patchArrayFromAsync],
  ['handleUnhandledPromiseRejection', patchUncaught],
  ['queueMicrotask', patchQueueMicrotask],
  ['AbortSignal', patchAbortSignalTimeout],
  ['timers', patchTimers],
  ['requestAnimationFrame', () => patchTimer(globalThis, 'requestAnimationFrame')],
  ['requestIdleCallback', () => patchTimer(globalThis, 'requestIdleCallback')],
  ['EventTarget', patchEventTarget],
  ['fetch', patchFetch],
  ['on_property', patchHandlers],
];

// Node has a few of these too, and would load each when its global is read.
const WITH_A_DOM: Patch[] = [
  ['XHR', patchXhr],
  ['FileReader', () => patchOnPropertiesOf('FileReader')],
  ['canvas', patchCanvas],
  ['customElements', patchCustomElements],
  ['geolocation', patchGeolocation],
  ['MutationObserver', () => patchObserver('MutationObserver')],
  ['IntersectionObserver', () => patchObserver('IntersectionObserver')],
  ['ResizeObserver', () => patchObserver('ResizeObserver')],
];

const ON_NODE: Patch[] = [
  ['nextTick', () => patchNextTick(nodeHost!)],
  ['EventEmitter', () => patchEventEmitter(nodeHost!)],
  ['node_timers', patchNodeTimers],
  ['fs', patchFs],
  ['crypto', patchCrypto],
  ['dns', patchDns],
  ['streams', patchStreams],
  ['addAbortListener', patchAbortListener],
  ['PerformanceObserver', patchPerformanceObserver],
  ['native_callbacks', patchNativeCallbacks],
];

/** Sets the global `Zone` and patches whatever the host has. */
export function install(): void {
  refuseZoneJs();
  Object.assign(globalThis, { Zone });
  keepAfterTeardown(Zone);

  watchAsyncLocalStorage();
  const patches = [...EVERYWHERE, ...(hasDom ? WITH_A_DOM : []), ...(nodeHost ? ON_NODE : [])];
  patchingModules(() => patches.forEach(([flag, patch]) => loadPatch(flag, patch)));
  onJestTeardown(uninstall);
}
