import type { Task } from '@tickzone/core';

/**
 * Whether a timer with no delay may be the turn that React's scheduler or `act` asks for. Only its origin
 * shows that it is no leak, so that is recorded whatever the budget.
 */
export function mayBeReactsTurn({ source, callback }: Task): boolean {
  if (callback.name === 'performWorkUntilDeadline') return true;
  return source === 'setImmediate' && 'IS_REACT_ACT_ENVIRONMENT' in globalThis;
}
