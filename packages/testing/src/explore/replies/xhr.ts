// An XMLHttpRequest spends its latency before it is sent. Its reply shows in many properties and events, and a mock
// such as msw calls the listeners itself, so there is no one place at which to hold that.
import type { HostFunction } from '@tickzone/core';
import { holdsReplies, startLatency } from './hold';

const hostPrototype: unknown = (globalThis.XMLHttpRequest as typeof XMLHttpRequest | undefined)?.prototype;

/** The methods that stand in for those of `request`. */
function delayingMethods(request: XMLHttpRequest): Record<PropertyKey, HostFunction | undefined> {
  const call = (name: string, args: unknown[]): unknown =>
    Reflect.apply(Reflect.get(request, name), request, args);
  let opened: unknown[] = [];
  let waiting: { cancel(): void; send(): void } | undefined;
  const stopWaiting = (): typeof waiting => {
    const stopped = waiting;
    waiting = undefined;
    stopped?.cancel();
    return stopped;
  };
  return {
    __proto__: null!,
    open(...args) {
      stopWaiting();
      return call('open', (opened = args));
    },
    send(...args) {
      const isAsync = opened.length === 2 || Boolean(opened[2]);
      // A call that the host refuses has to throw now.
      stopWaiting()?.send();
      if (!isAsync || request.readyState !== request.OPENED || !holdsReplies()) return call('send', args);
      const send = (): void => void call('send', args);
      waiting = { send, cancel: startLatency(opened[0], opened[1], () => stopWaiting()?.send()) };
      return undefined;
    },
    abort(...args) {
      // Only a request that was sent fires `abort`.
      stopWaiting()?.send();
      return call('abort', args);
    },
  };
}

function delayingRequest(request: XMLHttpRequest): XMLHttpRequest {
  const methods = delayingMethods(request);
  return new Proxy(request, {
    get(target, key) {
      const value: unknown = methods[key] ?? Reflect.get(target, key);
      // The host's methods refuse a proxy as `this`.
      const isMethod = typeof value === 'function' && key !== 'constructor' && !String(key).startsWith('on');
      return isMethod ? value.bind(target) : value;
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  });
}

/** A class whose requests get latency. A fake is left alone: the test answers that by hand. */
export function delayingXhr(Request: typeof XMLHttpRequest): typeof XMLHttpRequest | undefined {
  if (Request.prototype !== hostPrototype) return undefined;
  const Delaying: typeof XMLHttpRequest = new Proxy(Request, {
    construct(target, args, subclass) {
      if (subclass !== Delaying || !holdsReplies())
        return Reflect.construct(target, args, subclass) as object;
      return delayingRequest(new target());
    },
  });
  return Delaying;
}
