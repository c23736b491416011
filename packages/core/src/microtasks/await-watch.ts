// A browser has no promise hooks, and `await` does not call `then`. The one trace that it leaves is a
// read of the promise's `constructor`. That cannot carry a zone, but it keeps a drain from being wrong.
import { replaceProperty } from '../host/patch-table';
import { context } from '../zone/context';
import type { Zone } from '../zone/zone';
import { isObject, making, NativePromise, peeking, Stamp } from './intrinsics';
import { PromiseJob } from './shadow';

/** Holds the place, in the zone's queue, of the code after an `await`, which a drain can neither run nor pass. */
class AwaitMarker extends PromiseJob {
  constructor(home: Zone) {
    super(home);
    this.ticketSpent = true;
  }

  override get engineOnly(): boolean {
    return true;
  }

  perform(): void {}
}

function noteAwait(promise: unknown): void {
  const shadow = isObject(promise) && Stamp.read(promise);
  if (!shadow) return;
  // If the read was no `await`, the browser's own event still reports the rejection.
  shadow.handled = true;
  if (context.zone !== context.root) shadow.wait(new AwaitMarker(context.zone));
}

export function watchAwaits(): void {
  replaceProperty(NativePromise.prototype, 'constructor', {
    get(this: unknown) {
      if (!making.own && !peeking.own) noteAwait(this);
      return NativePromise;
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'constructor', { value, writable: true, configurable: true });
    },
  });
}
