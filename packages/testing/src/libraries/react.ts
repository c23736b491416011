import { declarePlumbing, isTurn } from '../clock/ownership';
import { inPackages } from '../reports/frames';

const isReact = inPackages('scheduler|react');

/** React's scheduler asks for one turn at a time, and so does `act`, which has a queue of its own. */
export function plugInReact(): void {
  declarePlumbing({ isFrame: (frame, task) => isTurn(task) && isReact(frame), deferral: true });
}
