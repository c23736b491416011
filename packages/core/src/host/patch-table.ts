// Every change that Tickzone makes to the host goes through here, so that all can be taken back.
import { keepAfterTeardown } from './jest-sandbox';
import { nodeHost } from './node';

/** A function of the host's, or a patch of one. */
export type HostFunction = (this: unknown, ...args: unknown[]) => unknown;
/** Makes the function that replaces `original`. */
export type Patch = (original: HostFunction) => HostFunction;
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

/** A function that a patch took the place of. */
interface Replacement {
  target: Members;
  key: PropertyKey;
  original: unknown;
  patched: unknown;
}

const replacements: Replacement[] = [];
/** The replacements that runners and fake timers save and restore, often in the middle of a test. */
const globalReplacements: Replacement[] = [];
const refusals: string[] = [];
const standsFor = new WeakMap<object, object>();
onUninstall(() => (replacements.length = globalReplacements.length = 0));

function isGlobal(target: object): boolean {
  return target === globalThis || target === nodeHost?.process;
}

function noteOriginal(patched: unknown, original: unknown): boolean {
  if (typeof patched !== 'function' || typeof original !== 'function' || patched === original) return false;
  // Putting an original back over its patch must not record the patch as its original.
  if (!standsFor.has(patched) && unpatched(original) !== patched) standsFor.set(patched, original);
  return true;
}

function noteReplacement(target: object, key: PropertyKey, original: unknown, patched: unknown): void {
  if (!noteOriginal(patched, original)) return;
  const replacement = { target: target as Members, key, original, patched };
  replacements.push(replacement);
  if (isGlobal(target)) globalReplacements.push(replacement);
}

function putBack(list: Replacement[]): void {
  for (let index = 0; index < list.length; index++) {
    const { target, key, original, patched } = list[index]!;
    if (target[key] === original) Reflect.set(target, key, patched);
  }
}

/** The globals that schedule work or tell the time. A read by name costs a tenth of one by a computed key. */
function readSchedulers(): unknown[] {
  const global = globalThis as Partial<typeof globalThis>;
  const process = nodeHost?.process;
  // prettier-ignore
  return [
    global.setTimeout, global.setInterval, global.setImmediate, global.requestAnimationFrame, global.requestIdleCallback,
    global.clearTimeout, global.clearInterval, global.clearImmediate, global.cancelAnimationFrame,
    global.cancelIdleCallback, global.queueMicrotask, global.Promise, global.Date, process?.nextTick, process?.hrtime,
  ];
}

let lastSeen: unknown[] = [];

/**
 * Once anything that schedules work or tells the time has changed, puts back each patch of a global or of `process`
 * that someone has replaced with the unpatched original.
 */
export function restoreGlobalPatches(): void {
  const now = readSchedulers();
  let index = 0;
  while (index < now.length && now[index] === lastSeen[index]) index++;
  if (index === now.length) return;
  putBack(globalReplacements);
  lastSeen = readSchedulers();
}

/** Puts back every patch that someone has replaced with the unpatched original. */
export function restoreAllPatches(): void {
  putBack(replacements);
}

/** The names of the globals, and of the members of `process`, that the host did not let a patch replace. */
export function refusedPatches(): readonly string[] {
  return refusals;
}

/** The host's function behind any number of patches, or else `value` itself. */
export function unpatched<T>(value: T): T {
  const original = standsFor.get(value as object);
  return original ? unpatched(original as T) : value;
}

/** An assignment costs less than redefining a property, and works on some that cannot be redefined. */
function assign(target: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.set(target, key, value) && (target as Members)[key] === value;
}

function define(
  target: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
  previous: PropertyDescriptor | undefined,
): boolean {
  const { value, get } = descriptor;
  if (target === globalThis) onUninstall(() => [value, previous?.value].forEach(keepAfterTeardown));
  if (
    previous?.configurable === false ||
    (previous?.writable && descriptor.writable && target !== globalThis)
  ) {
    const original = (target as Members)[key];
    if (!('value' in descriptor) || !assign(target, key, value)) return false;
    onUninstall(() => {
      // Once Jest has torn a sandbox down, its members are accessors that warn when read and recurse when set.
      const isTornDown = !previous.get && Object.getOwnPropertyDescriptor(target, key)?.get;
      if (!isTornDown && (target as Members)[key] === value) assign(target, key, original);
    });
    return true;
  }
  if (
    !Reflect.defineProperty(target, key, {
      configurable: true,
      enumerable: previous?.enumerable,
      ...descriptor,
    })
  )
    return false;
  onUninstall(() => {
    const current = Object.getOwnPropertyDescriptor(target, key);
    if (current?.value !== value || current?.get !== get) return;
    if (previous) Reflect.defineProperty(target, key, previous);
    else Reflect.deleteProperty(target, key);
  });
  return true;
}

function noteRefusal(target: object, key: PropertyKey): void {
  if (isGlobal(target)) refusals.push(String(key));
}

/** Defines a property until `uninstall`, which leaves it alone if someone else has replaced it since. */
export function replaceProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  const previous = Object.getOwnPropertyDescriptor(target, key);
  if (!define(target, key, descriptor, previous)) return noteRefusal(target, key);
  noteReplacement(target, key, previous?.value, descriptor.value);
  noteOriginal(descriptor.get, previous?.get);
  noteOriginal(descriptor.set, previous?.set);
}

/** Sets `target[name]` until `uninstall`. Returns whether the host allowed it. */
function setValue(target: object, name: string, value: unknown): boolean {
  const [home, key] = homeOf(target, name);
  const original = home[key];
  if (target === globalThis) onUninstall(() => keepAfterTeardown(original));
  const isSet = define(home, key, { value, writable: true }, Object.getOwnPropertyDescriptor(home, key));
  if (isSet) noteReplacement(target, name, original, value);
  else noteRefusal(target, name);
  return isSet;
}

/** The same, and keeps the original at `target[Zone.__symbol__(name)]`. */
export function replaceValue(target: object, name: string, value: unknown): void {
  const original = originalOf(target as Members, name);
  if (!setValue(target, name, value)) return;
  const symbol = zoneSymbol(name);
  const kept = { value: original, writable: true, configurable: true, enumerable: target === globalThis };
  if (!Object.hasOwn(target, symbol) && Reflect.defineProperty(target, symbol, kept))
    onUninstall(() => Reflect.deleteProperty(target, symbol));
}

/** Gives `patched` the name, length, text and other own properties of `original`, such as its promisified form. */
export function disguise<F extends object>(patched: F, original: object): F {
  for (const key of Reflect.ownKeys(original)) {
    if (key === 'prototype' || key === 'arguments' || key === 'caller') continue;
    if (key !== 'name' && key !== 'length' && Object.hasOwn(patched, key)) continue;
    Object.defineProperty(patched, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
  noteOriginal(patched, original);
  return patched;
}

/** Replaces the function `target[name]`, if there is one, with what `patch` makes of it. */
export function patchMethod(target: object, name: string, patch: Patch): void {
  const original = originalOf(target as Members, name);
  if (typeof original === 'function')
    replaceValue(target, name, disguise(patch(original as HostFunction), original));
}

/**
 * `patchMethod` for a function that Tickzone only watches, whose original nobody has to find. It adds no property.
 * One that came and went on a prototype with each test file would have the engine compile Node's hot code anew each time.
 */
export function watchMethod(target: object, name: string, patch: Patch): void {
  const original = originalOf(target as Members, name);
  if (typeof original === 'function')
    setValue(target, name, disguise(patch(original as HostFunction), original));
}

/** Like `patchMethod`, but the patch also goes around whatever is assigned to `target[name]` later. */
export function patchMethodLastingly(target: object, name: string, patch: Patch): void {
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
