import { inRootZone, nodeHost } from '@tickzone/core';
import { endFile } from '../test/file';
import { activateRunner, activeRunner, type Runner } from '../test/runner';

const STACK_DEPTH = 30;

/** The frames of the running code, with their functions' names, innermost first. */
export function currentFrames(): string[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = STACK_DEPTH;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack?.split('\n') ?? [];
}

/**
 * For a runner that is there, but whose set-up file may never load. Then only `stepCaller` on the stack tells that
 * a test is running, and the warnings that wait for the end of a file come when the process ends.
 */
export function activateWithoutSetUp(runner: Runner, stepCaller: RegExp): void {
  if (!nodeHost || activeRunner()) return;
  let awaitsExit = false;
  runner.isRunning = () => {
    if (runner.useFakeAsync || !currentFrames().some((frame) => stepCaller.test(frame))) return false;
    if (!awaitsExit) inRootZone(() => nodeHost!.process.once('exit', endFile));
    return (awaitsExit = true);
  };
  activateRunner(runner);
}
