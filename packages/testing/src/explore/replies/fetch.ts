import { ZonePromise } from '@tickzone/core';
import { isThenable } from '../../clock/real-waits';
import { onAbort } from '../choices/latency';
import { asOneRequest, holdsReplies, startLatency } from './hold';

type Arguments = [input?: Partial<Request>, init?: RequestInit];

/** A response has a URL if it came from the network, or from a mock of the network such as msw. A stub's has none. */
function cameOverNetwork(response: unknown): boolean {
  return Boolean((response as Partial<Response> | null | undefined)?.url);
}

function holdReply(reply: PromiseLike<unknown>, [input, init]: Arguments): Promise<unknown> {
  const signal = init?.signal ?? input?.signal;
  return new ZonePromise((resolve, reject) => {
    let isDue = false;
    let deliver: (() => void) | undefined;
    const cancel = startLatency(init?.method ?? input?.method, input?.url ?? input, () => {
      isDue = true;
      deliver?.();
    });
    // The host rejects on an abort only until it has the response, which the caller has yet to see.
    const stopListening =
      signal?.addEventListener && onAbort(signal, () => deliver && settle(reject, signal.reason));
    const settle = (how: (outcome: unknown) => void, outcome: unknown): void => {
      cancel();
      stopListening?.();
      how(outcome);
    };
    const hold = (response: unknown): void => {
      if (isDue || !cameOverNetwork(response)) settle(resolve, response);
      else if (signal?.aborted) settle(reject, signal.reason);
      else deliver = () => settle(resolve, response);
    };
    reply.then(hold, (error: unknown) => settle(reject, error));
  });
}

/** A `fetch` whose responses get latency. A mock function is left alone: the test decides when that answers. */
export function delayingFetch(fetch: typeof globalThis.fetch): typeof globalThis.fetch | undefined {
  if ('mock' in fetch || 'isSinonProxy' in fetch) return undefined;
  return new Proxy(fetch, {
    apply(target, self, args: Arguments) {
      const send = (): unknown => Reflect.apply(target, self, args);
      if (!holdsReplies()) return send();
      const reply = asOneRequest(send);
      return isThenable(reply) ? holdReply(reply, args) : reply;
    },
  });
}
