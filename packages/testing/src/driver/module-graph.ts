// Which module has required which. Node tells that only of CommonJS modules.
import { nodeHost } from '@tickzone/core';

function loaded(path: string | undefined): NodeJS.Module | undefined {
  if (!nodeHost || path === undefined) return undefined;
  return nodeHost.builtin('module').createRequire(nodeHost.process.execPath).cache[path];
}

/** The module whose `require` has loaded the one at `path`, the one that has loaded that, and so on. */
export function firstRequirers(path: string | undefined): string[] {
  const parent = loaded(path)?.parent?.filename;
  return parent ? [parent, ...firstRequirers(parent)] : [];
}

const reached = new WeakMap<object, Set<string>>();

/** Whether the module at `path` requires `other`, directly or not. Unknown for an ES module. */
export function requires(path: string | undefined, other: string): boolean | undefined {
  const start = loaded(path);
  if (!start) return undefined;
  let paths = reached.get(start);
  if (!paths) {
    const modules = new Set([start]);
    for (const { children } of modules) for (const child of children) modules.add(child);
    paths = new Set([...modules].map(({ filename }) => filename));
    if (start.loaded) reached.set(start, paths);
  }
  return paths.has(other);
}
