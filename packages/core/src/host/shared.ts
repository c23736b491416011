// Node's modules are shared with the runner and with later test files, and any of them may keep a function
// that it read while the patch was on. So what they get is a relay, made outside the sandbox, which
// `uninstall` points back at the original: it goes on working, and keeps no sandbox alive.
import { whenLoaded } from './module-loads';
import { nodeHost, type Builtins } from './node';
import { onUninstall, patchMethod, watchMethod, type HostFunction, type Patch } from './patch-table';

type Relay = [relay: HostFunction, redirect: (target: HostFunction) => void];

/** The file name that stack traces give to what `evaluateInHost` made. */
export const HOST_SCRIPT = 'tickzone:host';

/** Evaluates an expression in the realm of Node's own modules. */
export function evaluateInHost<T>(expression: string): T {
  return nodeHost!.builtin('vm').runInThisContext(`'use strict';${expression}`, HOST_SCRIPT) as T;
}

const HOST_VALUES = Symbol.for('tickzone.hostValues');

/** The same, once for the whole process. Each sandbox then finds the code compiled and warm. */
export function evaluateInHostOnce<T>(expression: string): T {
  const process = nodeHost!.realProcess as { [HOST_VALUES]?: Map<string, unknown> };
  if (!process[HOST_VALUES])
    Object.defineProperty(process, HOST_VALUES, { value: evaluateInHost('new Map()') });
  const values = process[HOST_VALUES]!;
  if (!values.has(expression)) values.set(expression, evaluateInHost(expression));
  return values.get(expression) as T;
}

let makeRelay: ((target: HostFunction) => Relay) | undefined;

/** A function of the host's realm that calls `patched` until `uninstall`, and `fallback` from then on. */
export function relay(patched: HostFunction, fallback: HostFunction): HostFunction {
  if (!nodeHost?.sandboxed) return patched;
  makeRelay ??= evaluateInHostOnce<(target: HostFunction) => Relay>(
    // Not `target.apply`: the engine does not optimise a built-in of another realm.
    `((apply) => (target) =>
      [function () { return apply(target, this, arguments); }, (next) => { target = next; }])(Reflect.apply)`,
  );
  const made = makeRelay(patched);
  onUninstall(() => made[1](fallback));
  return made[0];
}

/** `patchMethod`, for an object that outlives a sandbox. */
export function patchShared(target: object, name: string, patch: Patch): void {
  patchMethod(target, name, (original) => relay(patch(original), original));
}

/** `watchMethod`, for an object that outlives a sandbox. */
export function watchShared(target: object, name: string, patch: Patch): void {
  watchMethod(target, name, (original) => relay(patch(original), original));
}

let importsAreStale: boolean | undefined;

/** Brings named imports of Node's modules up to date. Jest reads a module's exports anew for each file. */
function syncImports(): void {
  if (importsAreStale !== undefined) importsAreStale = true;
  else if (!nodeHost!.sandboxed) nodeHost!.builtin('module').syncBuiltinESMExports();
}

/** Runs `work`, and brings named imports up to date once for all the modules that it patches. */
export function patchingModules(work: () => void): void {
  importsAreStale = false;
  try {
    work();
  } finally {
    const wereStale = importsAreStale;
    importsAreStale = undefined;
    if (wereStale) syncImports();
  }
}

/** Patches one of Node's modules as soon as it is loaded, also for those who import its functions by name. */
export function patchModule<Name extends keyof Builtins>(
  name: Name,
  patch: (module: Builtins[Name]) => void,
): void {
  let loadedAlready = true;
  whenLoaded(name, (module) => {
    patch(module);
    // A module that has only just loaded has no importers.
    if (loadedAlready) syncImports();
  });
  loadedAlready = false;
}
