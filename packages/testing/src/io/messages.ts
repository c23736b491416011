// A scheduler may ask for its turn by posting to a port of its own, whose listener it added at import. Node calls that
// listener in no zone, so the scheduler's work would escape the clock. Ports do not tell who their other end is, but
// such a message is a bare value that arrives within two turns, which is enough to tell whose it is.
import { host, hostTime, patches, Zone, type HostFunction } from '@tickzone/core';
import { DISPATCH_MESSAGE } from './node-internals';
import { afterCall } from './observe';
import { forCaller, type IoLedger } from './operation';

interface Posted {
  readonly from: object;
  readonly message: unknown;
  readonly zone: Zone;
}

const onTheirWay: Posted[] = [];

/** A message within this thread arrives in the event loop's next poll, which two turns are sure to span. */
function awaitDelivery(ledger: IoLedger, port: object, message: unknown): void {
  const posted: Posted = { from: port, message, zone: Zone.current };
  let delivered = false;
  if (Object(message) !== message) onTheirWay.push(posted);
  const end = (): void => {
    delivered = true;
    forget(posted);
  };
  hostTime.nextMacrotask(() => hostTime.nextMacrotask(end));
  ledger.add(port, { source: 'postMessage', progress: () => (delivered ? 'over' : 'out') });
}

function forget(posted: Posted): void {
  const index = onTheirWay.indexOf(posted);
  if (index >= 0) onTheirWay.splice(index, 1);
}

function deliverInPostersZone(prototype: object): void {
  const dispatch = (prototype as Record<symbol, HostFunction | undefined>)[DISPATCH_MESSAGE];
  if (!dispatch) return;
  function value(this: unknown, ...args: unknown[]): unknown {
    const [message, type] = args;
    const isMatch = (each: Posted): boolean => each.from !== this && Object.is(each.message, message);
    const posted = type === 'message' ? onTheirWay.find(isMatch) : undefined;
    if (!posted) return dispatch!.apply(this, args);
    forget(posted);
    return posted.zone.run(dispatch!, this, args);
  }
  patches.property(prototype, DISPATCH_MESSAGE, { value: patches.relay(value, dispatch), writable: true });
}

/** `postMessage` on ports and broadcast channels. */
export function observeMessages(): void {
  for (const name of ['MessagePort', 'BroadcastChannel']) {
    const { prototype } = host.evaluate<{ prototype: object }>(name);
    afterCall(prototype, 'postMessage', (port, [message]) =>
      forCaller((ledger) => awaitDelivery(ledger, port, message)),
    );
    // Both ends get a 'close' event.
    afterCall(prototype, 'close', (port) => forCaller((ledger) => awaitDelivery(ledger, port, port)));
  }
  deliverInPostersZone(host.evaluate('MessagePort.prototype'));
}
