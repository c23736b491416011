// Holds the `response` event of a request from `http` or `https`. Those of msw and nock are of the same class.
import type { ClientRequest } from 'node:http';
import { nodeHost, patches, type HostFunction } from '@tickzone/core';
import { holdsReplies, startLatency } from './hold';

const seen = new WeakSet<ClientRequest>();

/** What Node gives a request that is destroyed before its response. */
function hangUp(): Error {
  return Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' });
}

function override(request: ClientRequest, name: string, value: HostFunction): void {
  Object.defineProperty(request, name, { value, configurable: true, writable: true });
}

function holdResponse(request: ClientRequest): void {
  const emit = request.emit.bind(request) as HostFunction;
  const destroy = request.destroy.bind(request) as HostFunction;
  let isHolding = true;
  /** The response, and the events that came after it. */
  let held: unknown[][] | undefined;

  const { method, protocol, host, path } = request;
  const cancel = startLatency(method, `${protocol}//${host}${path}`, () => {
    const events = held ?? [];
    [isHolding, held] = [false, undefined];
    for (const event of events) emit(...event);
  });
  override(request, 'emit', (...event) => {
    if (isHolding && event[0] === 'response') held ??= [];
    if (!held && event[0] === 'close') cancel();
    return held ? held.push(event) > 0 : emit(...event);
  });
  override(request, 'destroy', (error) => {
    if (held && isHolding) {
      // The caller has seen no response, so it gets the events of a request that never had one.
      isHolding = false;
      cancel();
      nodeHost!.process.nextTick(() => {
        emit('error', error ?? hangUp());
        emit('close');
      });
    }
    return destroy(error);
  });
}

let isPatched = false;

/** A request's latency begins with its first listener for the response, which is in the turn that makes it. */
export function delayHttpReplies(): void {
  if (isPatched || !nodeHost) return;
  isPatched = true;
  patches.whenLoaded('http', ({ ClientRequest: { prototype } }) => {
    for (const name of ['on', 'addListener', 'prependListener']) {
      patches.shared(prototype, name, (listen) => {
        return function (this: unknown, ...args) {
          const request = this as ClientRequest;
          if (args[0] === 'response' && !seen.has(request) && holdsReplies()) {
            seen.add(request);
            holdResponse(request);
          }
          return listen.apply(this, args);
        };
      });
    }
  });
}
