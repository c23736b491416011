import type { Task } from '@tickzone/core';
import { declarePlumbing } from '../../clock/ownership';
import { inPackages } from '../../reports/frames';
import { sourceText } from '../../reports/source-text';

const isHappyDom = inPackages('happy-dom');

/** A window's timers and frames wrap the caller's callback in one that reports to its task manager. */
function isWindowTimer(frame: string, { callback }: Task): boolean {
  return (
    /[\\/]BrowserWindow\.c?js/.test(frame) &&
    /\.end(?:Timer|Immediate)\(|clearInterval\(/.test(sourceText(callback))
  );
}

export function plugInHappyDom(): void {
  // The window is no go-between: its zero timeouts share one timer, which must never be cancelled.
  declarePlumbing({
    isFrame: (frame, task) => isHappyDom(frame) && !isWindowTimer(frame, task),
    deferral: true,
  });
}
