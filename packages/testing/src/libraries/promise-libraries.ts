// Bluebird, Q and other promise libraries find their own unhandled rejections, and by convention emit them on
// `process` as Node does. No promise hook sees those, and with nobody listening they end as a line on the console.
import { host, nodeHost, patches, Zone } from '@tickzone/core';
import type { Inbox } from '../errors/inbox';
import { EVERY_ERROR_FAILS } from '../clock/rules';
import type { Library } from '../scopes/library';
import { runningDefaults } from '../settings/configure';
import type { AsyncTestZoneSpec } from '../specs/async-test-spec';
import { behaviourOf } from '../specs/behaviour';
import { currentFakeAsync } from '../specs/fake-async-spec';

const handledLate = new WeakSet<object>();
const taken = new WeakSet<object>();

function isOfLibrary(promise: unknown): promise is Promise<unknown> {
  return Object(promise) === promise && !nodeHost!.builtin('util').types.isPromise(promise);
}

/** Where the errors of the calling `fakeAsync` or `waitForAsync` body go, if every error is to fail it. */
function errorsOfCaller(): Inbox | undefined {
  const onClock = currentFakeAsync();
  const spec = onClock ?? (Zone.current.get('AsyncTestZoneSpec') as AsyncTestZoneSpec | undefined);
  const behaviour = onClock?.behaviour ?? behaviourOf(runningDefaults());
  return behaviour.errors === EVERY_ERROR_FAILS ? spec?.errors : undefined;
}

/** Returns whether the event is the calling test's business alone. */
function take(process: object, [event, first, second]: unknown[]): boolean {
  if (event === 'rejectionHandled' && taken.has(first as object))
    return Boolean(handledLate.add(first as object));
  if (event !== 'unhandledRejection' || !isOfLibrary(second)) return false;
  const errors = errorsOfCaller();
  if (!errors) return false;
  // A test that listens for the event expects it.
  if (host.zonesListeningTo(process, event).some((zone) => zone !== Zone.root)) return false;
  taken.add(second);
  errors.hold({
    reason: first,
    promise: second,
    zone: Zone.current,
    isHandled: () => handledLate.has(second),
  });
  return true;
}

function install(): void {
  if (!nodeHost) return;
  patches.method(nodeHost.process, 'emit', (emit) => {
    return function (this: unknown, ...args) {
      return take(this as object, args) || emit.apply(this, args);
    };
  });
}

export const PROMISE_LIBRARIES: Library = { install };
