import { Snapshot } from './async-context';
import { NativePromise } from './intrinsics';

let hidden = false;

/**
 * While an async hook is on, Node writes two ids on each promise, under symbols that `toEqual` and `inspect` see.
 * Call this before turning one on, and they are not enumerable.
 */
export function hideAsyncIds(): void {
  if (hidden || !Snapshot) return;
  hidden = true;
  for (const key of Object.getOwnPropertySymbols(new Snapshot())) {
    if (!key.description?.endsWith('async_id_symbol')) continue;
    // Not through the patch table: it stands for no function, and the prototype ends with its sandbox.
    Reflect.defineProperty(NativePromise.prototype, key, {
      configurable: true,
      set(this: object, value: unknown) {
        Object.defineProperty(this, key, { value, writable: true, configurable: true });
      },
    });
  }
}
