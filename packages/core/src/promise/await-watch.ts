import { replaceProperty } from '../patches/replace';
import { isObject } from './constructor';
import { NativePromise, Stamp } from './intrinsics';

/**
 * A browser has no promise hooks, and `await` does not call `then`, so a drain would report a rejection
 * that an `await` is about to catch. The one trace that `await` leaves is a read of `constructor`.
 * Any other read passes for a handler too, which only leaves the report to the browser's own event.
 */
export function watchAwaits(): void {
  replaceProperty(NativePromise.prototype, 'constructor', {
    get(this: unknown) {
      const shadow = isObject(this) && Stamp.read(this);
      if (shadow) shadow.handled = true;
      return NativePromise;
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'constructor', { value, writable: true, configurable: true });
    },
  });
}
