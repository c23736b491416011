import { nodeHost } from '../host/node';
import { watchAwaits } from '../promise/await-watch';
import { ZonePromise } from '../promise/constructor';
import { followEngineJobs } from '../promise/engine-jobs';
import { NativePromise } from '../promise/intrinsics';
import { promiseMethods } from '../promise/prototype';
import { replaceValue } from './replace';

export function patchPromise(): void {
  // `prototype.constructor` stays the engine's own, or every `await` would take two more turns.
  replaceValue(NativePromise.prototype, 'then', promiseMethods.then);
  replaceValue(NativePromise.prototype, 'finally', promiseMethods.finally);
  replaceValue(globalThis, 'Promise', ZonePromise);
  if (nodeHost) followEngineJobs(nodeHost);
  else watchAwaits();
}
