// Neither Bun nor Deno tells `async_hooks` of its I/O. Here each call that starts some is noted as it is made.
import { inRootZone, nodeHost, patches, type HostFunction } from '@tickzone/core';
import { afterCall } from '../io/observe';
import { forCaller, openLedgers } from '../io/operation';
import { misuse } from '../reports/misuse';

/** Tells whether a promise is pending. A `then` would count as handling its rejection. */
export type Peek = (promise: Promise<unknown>) => boolean;

export function methodsOf(owner: object): string[] {
  const isMethod = (name: string): boolean =>
    /^[a-z]/.test(name) &&
    name !== 'constructor' &&
    typeof Object.getOwnPropertyDescriptor(owner, name)!.value === 'function';
  return Object.getOwnPropertyNames(owner).filter(isMethod);
}

function note(source: string, isOut: () => boolean): void {
  forCaller((ledger) => ledger.add({}, { source, progress: () => (isOut() ? 'out' : 'over') }));
}

/** Counts a call of each method as I/O until its promise settles. `promiseOf` finds that in what the call returns. */
export function followPromises(
  isPending: Peek,
  source: string,
  owner: object,
  names = methodsOf(owner),
  promiseOf = (result: unknown): unknown => result,
): void {
  for (const name of names) {
    patches.method(owner, name, (original) => {
      return function (this: unknown, ...args) {
        const result = original.apply(this, args);
        const promise = openLedgers.size > 0 && promiseOf(result);
        if (promise instanceof Promise) note(`${source}.${name}`, () => isPending(promise));
        return result;
      };
    });
  }
}

/** The same until the callback that is the call's last argument runs. */
function followCallbacks(source: string, owner: object, names: string[]): void {
  for (const name of names) {
    patches.method(owner, name, (original) => {
      return function (this: unknown, ...args) {
        const callback = args.at(-1) as HostFunction;
        if (openLedgers.size === 0 || typeof callback !== 'function') return original.apply(this, args);
        let isOut = true;
        const answer = function (this: unknown, ...results: unknown[]): unknown {
          isOut = false;
          return callback.apply(this, results);
        };
        const result = original.apply(this, args.with(-1, answer));
        note(source, () => isOut);
        return result;
      };
    });
  }
}

export function runtimeName(): string {
  return nodeHost!.name === 'bun' ? 'Bun' : 'Deno';
}

function refuse(what: string): void {
  forCaller(() => {
    throw misuse(
      `${runtimeName()} does not tell when ${what} is busy, so neither an async fakeAsync body nor waitForAsync can ` +
        'wait for it. Use it in a plain test, or in background().',
    );
  });
}

/** Makes each method throw in a test that would have to know when its work has ended. */
export function refuseCalls(what: string, owner: object, names: string[]): void {
  for (const name of names) {
    patches.method(owner, name, (original) => {
      return function (this: unknown, ...args) {
        refuse(what);
        return original.apply(this, args);
      };
    });
  }
}

function refuseClass(name: 'Worker' | 'WebSocket', method: string): void {
  const Class = globalThis[name];
  const guarded: object = new Proxy(Class, {
    construct(_, args, newTarget) {
      refuse(`a ${name}`);
      return Reflect.construct(Class, args, newTarget === guarded ? Class : newTarget) as object;
    },
  });
  patches.value(globalThis, name, guarded);
  refuseCalls(`a ${name}`, Class.prototype, [method]);
}

/** Their class is not exported. */
function followFileHandles(isPending: Peek, promises: object): void {
  let isFollowed = false;
  const follow = (handle: unknown): unknown => {
    if (!isFollowed) followPromises(isPending, 'FileHandle', Object.getPrototypeOf(handle) as object);
    isFollowed = true;
    return handle;
  };
  patches.method(promises, 'open', (open) => (...args) => {
    const opening = open(...args) as Promise<unknown>;
    return isFollowed || openLedgers.size === 0 ? opening : opening.then(follow);
  });
}

function followChildren(): void {
  const { prototype } = nodeHost!.builtin('child_process').ChildProcess;
  const detached = new WeakSet<object>();
  afterCall(prototype, 'unref', (child) => detached.add(child));
  afterCall(prototype, 'spawn', (child) => {
    let isOpen = true;
    inRootZone(() => child.once('close', () => (isOpen = false)));
    note(`child process ${child.spawnfile}`, () => isOpen && !detached.has(child));
  });
}

/** What both runtimes offer of Node's modules and of the web's. */
export function followSharedIo(isPending: Peek): void {
  const { builtin } = nodeHost!;
  const { promises } = builtin('fs');
  followPromises(isPending, 'fs.promises', promises);
  followFileHandles(isPending, promises);
  const dns = builtin('dns');
  for (const owner of [dns, dns.Resolver.prototype]) followCallbacks('dns', owner, methodsOf(owner));
  for (const owner of [dns.promises, dns.promises.Resolver.prototype])
    followPromises(isPending, 'dns.promises', owner);
  followPromises(isPending, 'crypto.subtle', Object.getPrototypeOf(crypto.subtle) as object);
  // Every function and stream of zlib comes down to this.
  const zlibBase = Object.getPrototypeOf(Object.getPrototypeOf(builtin('zlib').Gzip.prototype)) as object;
  followCallbacks('zlib', zlibBase, ['_transform']);
  followChildren();
  refuseClass('Worker', 'postMessage');
  refuseClass('WebSocket', 'send');
  refuseCalls('a Worker', builtin('worker_threads').Worker.prototype, ['postMessage', 'on']);
  refuseCalls('a UDP socket', builtin('dgram').Socket.prototype, ['send']);
  builtin('module').syncBuiltinESMExports();
}
