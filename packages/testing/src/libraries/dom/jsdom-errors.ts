// A test may make a jsdom window and keep it to itself. What the callbacks of its timers throw goes no further than its console.
import { nodeHost, patches, TimerTask, Zone } from '@tickzone/core';
import { currentFakeAsync } from '../../specs/fake-async-spec';
import type { Library } from '../../scopes/library';

/** jsdom 27 renamed `detail` to `cause`, and put a hyphen in the type. */
interface JsdomError {
  type?: string;
  detail?: unknown;
  cause?: unknown;
}

let isWatching = false;
let findJsdom: (() => typeof import('node:events') | undefined) | undefined;

/** Makes a function that gives the `VirtualConsole` of the project's jsdom, once someone else has loaded that. */
function jsdomFinder(): NonNullable<typeof findJsdom> {
  const require = nodeHost!.builtin('module').createRequire(`${nodeHost!.realProcess.cwd()}/`);
  try {
    const file = require.resolve('jsdom');
    return () => require.cache[file]?.exports.VirtualConsole;
  } catch {
    return () => undefined;
  }
}

function takeTimerError({ type, detail, cause }: JsdomError): boolean {
  const spec = currentFakeAsync();
  const task = Zone.currentTask;
  if (!spec || !(task instanceof TimerTask) || !/^unhandled.exception$/.test(type ?? '')) return false;
  spec.errors.report(detail ?? cause);
  return true;
}

function watchConsoles(): void {
  const VirtualConsole = isWatching ? undefined : (findJsdom ??= jsdomFinder())();
  if (!VirtualConsole) return;
  isWatching = true;
  patches.method(VirtualConsole.prototype, 'emit', (emit) => {
    return function (this: unknown, ...args) {
      return (args[0] === 'jsdomError' && takeTimerError(args[1] as JsdomError)) || emit.apply(this, args);
    };
  });
}

export const JSDOM_ERRORS: Library = {
  otherClock: nodeHost && !nodeHost.sandboxed ? { join: watchConsoles, update: watchConsoles } : undefined,
};
