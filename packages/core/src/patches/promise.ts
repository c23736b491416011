import { onUninstall, replaceValue } from '../host/patch-table';
import { runtime } from '../host/runtimes/current';
import { watchAwaits } from '../microtasks/await-watch';
import { promiseHooks } from '../microtasks/engine-jobs';
import { watchHostThen } from '../microtasks/host-jobs';
import { NativePromise } from '../microtasks/intrinsics';
import { ZonePromise } from '../microtasks/promise-constructor';
import { promiseMethods } from '../microtasks/promise-prototype';

export function patchPromise(): void {
  // `prototype.constructor` stays the engine's own, or every `await` would take two more turns.
  replaceValue(NativePromise.prototype, 'then', promiseMethods.then);
  replaceValue(NativePromise.prototype, 'finally', promiseMethods.finally);
  replaceValue(globalThis, 'Promise', ZonePromise);
  watchHostThen();
  if (runtime.hookPromises) onUninstall(runtime.hookPromises(promiseHooks));
  else if (!runtime.carrier) watchAwaits();
}
