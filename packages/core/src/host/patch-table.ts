// Every change that Tickzone makes to the host goes through here, so that all can be taken back.
import { nodeHost } from './node';

/** A host function, seen from the patch that stands in for it. */
export type HostFunction = (this: unknown, ...args: unknown[]) => unknown;
type Members = Record<PropertyKey, unknown>;

// Promise hooks, the real `process` and Node's modules outlive a sandbox such as a Jest test file.
// Everything that touches them leaves an undo step here.
const undoSteps: (() => void)[] = [];

/** Registers a step for `uninstall`. */
export function onUninstall(undo: () => void): void {
  undoSteps.push(undo);
}

/** Takes back every patch and hook, latest first. */
export function uninstall(): void {
  for (let undo = undoSteps.pop(); undo; undo = undoSteps.pop()) undo();
}

// A test file that throws while it loads ends without notice, so each sandbox clears up after the last.
// This runs as the module loads, before anything reads an original from Node.
if (nodeHost?.sandboxed) {
  const previousSandbox = Symbol.for('tickzone.uninstallSandbox');
  const shared = nodeHost.realProcess as unknown as Record<symbol, (() => void) | undefined>;
  shared[previousSandbox]?.();
  Object.defineProperty(shared, previousSandbox, { value: uninstall, configurable: true });
  onUninstall(() => delete shared[previousSandbox]);
}

const symbolPrefix =
  ((globalThis as Members)['__Zone_symbol_prefix'] as string | undefined) ?? '__zone_symbol__';

export function zoneSymbol(name: string): string {
  return symbolPrefix + name;
}

/**
 * Where the host's own `target[name]` lives. Jest's and Sinon's fake timers keep it at `clock._<name>`
 * and put that back later, so a patch made while they are on has to go there.
 */
function homeOf(target: object, name: string): [Members, string] {
  const clock = ((target as Members)[name] as { clock?: Members } | undefined)?.clock;
  return clock?.[`_${name}`] ? [clock, `_${name}`] : [target as Members, name];
}

/** `target[name]`, looking past another library's fake timers. */
export function originalOf<T extends object, Name extends keyof T & string>(target: T, name: Name): T[Name] {
  const [home, key] = homeOf(target, name);
  return home[key] as T[Name];
}

/** Defines a property until `uninstall`, which leaves it alone if someone else has replaced it since. */
export function replaceProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  const previous = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, { configurable: true, enumerable: previous?.enumerable, ...descriptor });
  onUninstall(() => {
    const current = Object.getOwnPropertyDescriptor(target, key);
    const untouched = current?.value === descriptor.value && current?.get === descriptor.get;
    if (!untouched) return;
    if (previous) Object.defineProperty(target, key, previous);
    else Reflect.deleteProperty(target, key);
  });
}

/** Sets `target[name]` until `uninstall`, and keeps the original at `target[Zone.__symbol__(name)]`. */
export function replaceValue(target: object, name: string, value: unknown): void {
  const [home, key] = homeOf(target, name);
  const enumerable = target === globalThis;
  if (!Object.hasOwn(target, zoneSymbol(name))) {
    replaceProperty(target, zoneSymbol(name), { value: home[key], writable: true, enumerable });
  }
  replaceProperty(home, key, { value, writable: true });
}

/** Gives `patched` the name, length and other own properties of `original`, such as its promisified form. */
export function disguise<F extends object>(patched: F, original: object): F {
  for (const key of Reflect.ownKeys(original)) {
    if (key === 'prototype' || key === 'arguments' || key === 'caller') continue;
    if (key !== 'name' && key !== 'length' && Object.hasOwn(patched, key)) continue;
    Object.defineProperty(patched, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
  return patched;
}

/** Replaces the function `target[name]`, if there is one, with what `patch` makes of it. */
export function patchMethod(
  target: object,
  name: string,
  patch: (original: HostFunction) => HostFunction,
): void {
  const original = originalOf(target as Members, name);
  if (typeof original !== 'function') return;
  if (Object.getOwnPropertyDescriptor(target, name)?.configurable === false) return;
  replaceValue(target, name, disguise(patch(original as HostFunction), original));
}

/** Like `patchMethod`, but the patch also goes around whatever is assigned to `target[name]` later. */
export function patchMethodLastingly(
  target: object,
  name: string,
  patch: (original: HostFunction) => HostFunction,
): void {
  const members = target as Record<string, HostFunction>;
  const original = members[name]!;
  const originals = new WeakMap<HostFunction, HostFunction>();
  let patched: HostFunction;
  const set = (next: HostFunction): void => {
    patched = originals.has(next) ? next : disguise(patch(next), next);
    if (patched !== next) originals.set(patched, next);
  };
  set(original);
  // Registered first, so it runs once the accessor is gone.
  onUninstall(() => {
    const latest = originals.get(patched)!;
    if (latest !== original) members[name] = latest;
  });
  replaceProperty(target, name, { get: () => patched, set });
}
