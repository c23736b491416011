import type { Task } from '@tickzone/core';
import { declarePlumbing } from '../clock/ownership';
import { inPackages } from '../reports/frames';

/** Whether a timer with no delay may be the turn that React's scheduler asks for, or `act`, which has a queue of its own. */
function mayBeTurn({ source, callback }: Task): boolean {
  if (callback.name === 'performWorkUntilDeadline') return true;
  return source === 'setImmediate' && 'IS_REACT_ACT_ENVIRONMENT' in globalThis;
}

export function plugInReact(): void {
  declarePlumbing({ isFrame: inPackages('scheduler|react'), mayBeTurn });
}
