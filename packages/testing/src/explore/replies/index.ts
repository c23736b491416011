// Gives virtual latency to the replies to `fetch`, XHR and `http`, on each clock whose `Decider` asks for that.
// Mocks of the network replace the two globals, so ours go around whatever is there when a test begins.
import { patches } from '@tickzone/core';
import { delayingFetch } from './fetch';
import { delayHttpReplies } from './http';
import { delayingXhr } from './xhr';

const WRAPPERS = { fetch: delayingFetch, XMLHttpRequest: delayingXhr };
const wrappers = new WeakSet<object>();

/** Returns the names of the globals that it had to wrap. On any other clock they only pass their calls on. */
export function delayReplies(): string[] {
  delayHttpReplies();
  return Object.entries(WRAPPERS).flatMap(([name, wrap]) => {
    const present: unknown = Reflect.get(globalThis, name);
    const value = typeof present === 'function' && !wrappers.has(present) && wrap(present as never);
    if (!value) return [];
    wrappers.add(value);
    // A mock may have made the global read-only, which `patches.property` does not mind.
    patches.property(globalThis, name, { value, writable: true });
    return name;
  });
}
