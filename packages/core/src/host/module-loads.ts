// The only use of `process.moduleLoadList`, the undocumented array to which Node appends each of its own
// modules once it has loaded. It is the one place that `require`, `import` and Node's internals all pass.
import { nodeHost, type Builtins } from './node';
import { onUninstall } from './patch-table';

const loadList = (nodeHost?.realProcess as { moduleLoadList?: unknown } | undefined)?.moduleLoadList;
const waiting = new Map<unknown, (() => void)[]>();

const entryFor = (name: string): string => `NativeModule ${name}`;

/** A push asks the array's prototype first, because the new index is no own property yet. */
function watchPushes(list: unknown[]): void {
  const prototype = Object.getPrototypeOf(list) as object;
  const watcher = new Proxy(prototype, {
    set(target, key, entry, receiver) {
      const stored = Reflect.set(target, key, entry, receiver);
      for (const listener of waiting.get(entry)?.splice(0) ?? []) listener();
      return stored;
    },
  });
  Object.setPrototypeOf(list, watcher);
  onUninstall(() => {
    if (Object.getPrototypeOf(list) === watcher) Object.setPrototypeOf(list, prototype);
  });
}

/**
 * Calls back with one of Node's modules before anyone else gets it, or now if it is loaded already.
 * Loading `crypto` just to patch it would cost up to 15 ms. Where loads cannot be watched, it does that.
 */
export function whenLoaded<Name extends keyof Builtins>(
  name: Name,
  listener: (module: Builtins[Name]) => void,
): void {
  const call = (): void => listener(nodeHost!.builtin(name));
  const watchable =
    Array.isArray(loadList) && Object.isExtensible(loadList) && loadList.includes(entryFor('vm'));
  const entry = entryFor(name);
  if (!watchable || loadList.includes(entry)) return call();
  if (waiting.size === 0) watchPushes(loadList);
  waiting.set(entry, [...(waiting.get(entry) ?? []), call]);
}
