import { watchAsyncLocalStorage } from './host/async-context';
import { onCircusTeardown } from './host/jest-circus';
import { uninstall } from './host/lifetime';
import { nodeHost, type NodeHost } from './host/node';
import { installDomPatches } from './patches/dom/install';
import { loadPatch } from './patches/load-patch';
import { patchNodeModules } from './patches/node';
import { patchNextTick } from './patches/node/next-tick';
import { patchPromise } from './patches/promise';
import { patchQueueMicrotask } from './patches/queue-microtask';
import { patchAbortSignalTimeout } from './patches/timers/abort-signal';
import { patchTimer } from './patches/timers/patch-timers';
import { patchUncaught } from './patches/uncaught';
import { Zone } from './zone/zone';

function installNodePatches(node: NodeHost): void {
  watchAsyncLocalStorage();
  loadPatch('nextTick', () => patchNextTick(node));
  patchNodeModules(node);
  if (node.sandboxed) onCircusTeardown(uninstall);
}

/** Sets the global `Zone` and patches whatever the host has. */
export function install(): void {
  if ((globalThis as { Zone?: { __symbol__?: unknown } }).Zone?.__symbol__) {
    throw new Error(
      'zone.js is already loaded, and Tickzone cannot run beside it. Replace it with ' +
        "moduleNameMapper: {'^zone\\\\.js(/.*)?$': 'tickzone/compat'} in the Jest config, or the same alias elsewhere.",
    );
  }
  Object.assign(globalThis, { Zone });
  // Jest 30 empties each global of a file that has ended, and one that failed to load leaves our patches on.
  if (nodeHost?.sandboxed)
    Object.defineProperty(Zone, Symbol.for('$$jest-protect-from-deletion'), { value: [] });

  loadPatch('ZoneAwarePromise', patchPromise);
  loadPatch('handleUnhandledPromiseRejection', patchUncaught);
  loadPatch('queueMicrotask', patchQueueMicrotask);
  loadPatch('AbortSignal', patchAbortSignalTimeout);
  loadPatch('timers', () => {
    for (const name of ['setTimeout', 'setInterval', 'setImmediate'] as const) patchTimer(globalThis, name);
  });
  loadPatch('requestAnimationFrame', () => patchTimer(globalThis, 'requestAnimationFrame'));
  loadPatch('requestIdleCallback', () => patchTimer(globalThis, 'requestIdleCallback'));
  installDomPatches();
  if (nodeHost) installNodePatches(nodeHost);
}
