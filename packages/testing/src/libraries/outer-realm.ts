// In a sandbox, such as a Jest test file, the timers of Node's own realm are other globals than the test's. jsdom sets
// those, and so do a custom environment's helpers and libraries that reach out of the sandbox.
import { host, nodeHost, patches, Zone, type HostFunction } from '@tickzone/core';
import { isOwn } from '../authors/own-code';
import { STACK_DEPTH } from '../base/limits';
import { profile } from '../base/profile';
import { isNode } from '../reports/frames';
import type { Library } from '../scopes/library';
import { isJestsService } from '../time/outer-date';
import { isJsdomWindowTimer } from './dom/jsdom';
import type { Functions } from './foreign/route';

function isRunnersOrNodes(files: string[]): boolean {
  return isNode(files[0] ?? '') || files.some(isJestsService);
}

function install(): void {
  if (!nodeHost?.sandboxed) return;
  const outer = host.evaluate<typeof globalThis>('globalThis');
  const timers = { ...nodeHost.builtin('timers') } as unknown as Functions;

  function isTheTests(name: string, callback: HostFunction, setter: HostFunction): boolean {
    if (!(callback instanceof outer.Function)) return true;
    const files = host.callerFiles(setter, STACK_DEPTH).filter((file) => !isOwn(file));
    // The window's timers are patched where the test finds them. Whoever goes past that wants real time.
    const isWindowsTimer = isJsdomWindowTimer(files[0] ?? '', callback, name === 'setInterval');
    return !isRunnersOrNodes(files) && !isWindowsTimer;
  }

  for (const name of ['setTimeout', 'setInterval', 'setImmediate']) {
    patches.shared(outer, name, (original) => {
      return function setter(this: unknown, ...args): unknown {
        const [callback] = args;
        const isZoned =
          Zone.current !== Zone.root &&
          profile().libraryTerms.takesOuterTimers &&
          typeof callback === 'function';
        return (
          isZoned && isTheTests(name, callback as HostFunction, setter) ? timers[name]! : original
        ).apply(this, args);
      };
    });
  }
  for (const name of ['clearTimeout', 'clearInterval', 'clearImmediate'])
    patches.shared(outer, name, () => timers[name]!);
}

export const OUTER_REALM: Library = { install };
