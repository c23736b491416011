type Callee = (...args: never[]) => unknown;

/** The files of the frames beneath the running function `callee`. No source map is loaded. Only V8 gives any. */
export function callerFiles(callee: Callee, depth: number): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: unknown } = {};
  try {
    Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName() ?? '');
    Error.stackTraceLimit = depth;
    Error.captureStackTrace?.(holder, callee);
    return Array.isArray(holder.stack) ? (holder.stack as string[]) : [];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

// These three call the functions that users hand to them.
const NODE_ITSELF = /^node:(?!(?:util|events|async_hooks)$)/;

/** Whether the running function `callee` was called by one of Node's own modules. */
export function calledByNode(callee: Callee): boolean {
  return NODE_ITSELF.test(callerFiles(callee, 1)[0] ?? '');
}
