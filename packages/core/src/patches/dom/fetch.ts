import { nodeHost } from '../../host/node';
import { patchMethod } from '../../host/patch-table';
import { isObject, NativePromise, nativeThen } from '../../microtasks/intrinsics';
import { throwLater } from '../../microtasks/microtask';
import { ZonePromise } from '../../microtasks/promise-constructor';
import { context, inRootZone } from '../../zone/context';
import { invokeTask } from '../../zone/task';
import { iterableIn, streamIn } from '../iterables';
import { prototypeOf } from './globals';
import { HostTask } from './host-task';

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

/** Settles its promise while it runs, so that the zone is never idle between the task and the reactions. */
class NetworkTask extends HostTask {
  readonly promise: Promise<unknown>;

  constructor(
    source: string,
    url: string,
    private readonly callHost: () => unknown,
  ) {
    let settle!: (value: unknown, failed?: boolean) => void;
    const promise = new ZonePromise((resolve, reject) => {
      settle = (value, failed) => (failed ? reject(value) : resolve(value));
    });
    super('macroTask', source, settle, { url });
    this.promise = promise;
  }

  protected beginOnHost(): void {
    nativeThen.call(
      NativePromise.resolve(this.callHost()),
      (value) => this.finish(value),
      (reason) => this.finish(reason, true),
    );
  }

  // Only the caller's signal can abort the request. A cancelled task drops the outcome.
  protected stopOnHost(): void {}

  private finish(...outcome: [value: unknown, failed?: boolean]): void {
    try {
      invokeTask(this, undefined, outcome);
    } catch (error) {
      throwLater(error);
    }
  }
}

function asTask(source: string, url: string, callHost: () => unknown): Promise<unknown> {
  const task = new NetworkTask(source, url, callHost);
  task.start();
  return task.promise;
}

function urlOf(input: unknown): string {
  try {
    return String((input as Partial<Request> | undefined)?.url ?? input);
  } catch {
    // The host rejects such an input in its own words.
    return '';
  }
}

/** The host works on a request in the root zone, and would read there a body that the user's code produces. */
function withBodyInZone(init: unknown): unknown {
  const body = (init as RequestInit | null | undefined)?.body;
  if (nodeHost?.name !== 'node' || !isObject(body) || !(Symbol.asyncIterator in body)) return init;
  // Node refuses a body that has been read from, in its own words.
  if (body.locked || nodeHost.builtin('stream').Readable.isDisturbed(body as never)) return init;
  const inZone = 'getReader' in body ? streamIn(context.zone, body) : iterableIn(context.zone, body);
  return Object.setPrototypeOf({ ...(init as RequestInit), body: inZone }, Object.getPrototypeOf(init));
}

function patchBodyReaders(): void {
  const prototype = prototypeOf('Response');
  if (!prototype) return;
  for (const name of BODY_READERS) {
    patchMethod(prototype, name, (read) => {
      return function (this: unknown, ...args) {
        // The body of `new Response(…)`, which mocks are made of, does not wait for the network.
        const fetched =
          Object.prototype.isPrototypeOf.call(prototype, this as object) &&
          (this as Response).type !== 'default';
        if (context.zone === context.root || !fetched) return read.apply(this, args);
        return asTask(`Response.${name}`, (this as Response).url, () => read.apply(this, args));
      };
    });
  }
}

/** Makes each request, and each read of a response's body, a macrotask of the calling zone. */
export function patchFetch(): void {
  // A mock that a set-up file has put there does no I/O.
  if ((globalThis.fetch as { _isMockFunction?: boolean } | undefined)?._isMockFunction) return;
  let bodyReadersPatched = false;
  patchMethod(globalThis, 'fetch', (fetch) => {
    return function (this: unknown, ...args) {
      // Not sooner, because reading the global `Response` makes Node load its HTTP client.
      if (!bodyReadersPatched) {
        bodyReadersPatched = true;
        inRootZone(patchBodyReaders);
      }
      if (context.zone === context.root) return fetch.apply(this, args);
      if (args.length > 1) args[1] = withBodyInZone(args[1]);
      return asTask('fetch', urlOf(args[0]), () => fetch.apply(this, args));
    };
  });
}
