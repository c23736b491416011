import { nodeHost } from '../host/node';
import { onUninstall, replaceValue } from '../host/patch-table';
import { runtime } from '../host/runtimes/current';
import { hookPromisesJointly } from '../host/joint-hooks';
import { watchAwaits } from '../microtasks/await-watch';
import { promiseHooks } from '../microtasks/engine-jobs';
import { watchHostThen } from '../microtasks/host-jobs';
import { NativePromise } from '../microtasks/intrinsics';
import { ZonePromise } from '../microtasks/promise-constructor';
import { promiseMethods } from '../microtasks/promise-prototype';
import { trackOnDemand, tracksOnDemand } from '../microtasks/tracking';

function hookPromises(): () => void {
  watchHostThen();
  return runtime.hookPromises!(promiseHooks);
}

export function patchPromise(): void {
  // `prototype.constructor` stays the engine's own, or every `await` would take two more microtasks.
  replaceValue(NativePromise.prototype, 'then', promiseMethods.then);
  replaceValue(NativePromise.prototype, 'finally', promiseMethods.finally);
  replaceValue(globalThis, 'Promise', ZonePromise);
  if (tracksOnDemand) return trackOnDemand(hookPromises);
  watchHostThen();
  if (nodeHost?.name === 'node') hookPromisesJointly(promiseHooks);
  else if (runtime.hookPromises) onUninstall(runtime.hookPromises(promiseHooks));
  else if (!runtime.createCarrier) watchAwaits();
}
