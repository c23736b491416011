// What the stack tells of where a runner is.
import { host, nodeHost } from '@tickzone/core';
import { isOwn } from '../authors/own-code';
import { DECLARATION_DEPTH } from '../base/limits';
import { isNode } from '../reports/frames';

export function isLoader(frame: string): boolean {
  return frame.includes('node:internal/modules/');
}

/** The frames of the running code with their functions' names, innermost first. No source map is loaded. */
export function currentFrames(): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.prepareStackTrace = (_, sites) => sites.map(String).join('\n');
    Error.stackTraceLimit = DECLARATION_DEPTH;
    return new Error().stack?.split('\n') ?? [];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The module that is being evaluated. Below its frames come those of Node's loader, or in a browser none. */
export function evaluatingModule(): string | undefined {
  const files = host.callerFiles(evaluatingModule, DECLARATION_DEPTH).filter(Boolean);
  const loader = files.findIndex(isLoader);
  const module = files
    .slice(0, loader < 0 ? undefined : loader)
    .findLast((file) => !isNode(file) && !isOwn(file));
  if (!nodeHost || !module?.startsWith('file:')) return module;
  return nodeHost.process.getBuiltinModule('url').fileURLToPath(module);
}
