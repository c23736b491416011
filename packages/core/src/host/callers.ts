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

/** Node's modules that call the functions which users hand to them: spies, wrappers, scopes and queues. */
const PASSES_CALLS_ON =
  /^node:(?:util|events|domain|vm|diagnostics_channel|async_hooks|internal\/(?:util$|timers|event_target|test_runner|async_local_storage|process\/task_queues))/;

/** Whether the running function `callee` was called by one of Node's own modules, for itself. */
export function calledByNode(callee: Callee): boolean {
  const [file = ''] = callerFiles(callee, 1);
  return file.startsWith('node:') && !PASSES_CALLS_ON.test(file);
}
