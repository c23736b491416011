import type { Callback } from '../zone/types';

// These three call the functions that users hand to them.
const NODE_ITSELF = /^node:(?!(?:util|events|async_hooks)$)/;

/** Whether the running function `callee` was called by one of Node's own modules. */
export function calledByNode(callee: Callback): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.stackTraceLimit = 1;
  Error.prepareStackTrace = (_, sites) => sites;
  try {
    Error.captureStackTrace(holder, callee);
    return NODE_ITSELF.test(holder.stack?.[0]?.getFileName?.() ?? '');
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    Error.prepareStackTrace = prepareStackTrace;
  }
}
