import { hostTime, inRootZone, nodeHost } from '@tickzone/core';
import { orderPositionsBy } from '../settings/configure';
import { endFile } from '../scopes/file';
import { activateRunner, activeRunner, type Runner } from '../scopes/runner';
import { currentFrames, isLoader } from './stack';

/**
 * For a runner that is there, but whose set-up file may never load. Then only the stack tells what is going on:
 * `stepCaller` shows that a test is running, and Node's loader that tests are being declared.
 */
export function activateWithoutSetUp(runner: Runner, stepCaller: RegExp): void {
  if (!nodeHost || activeRunner()) return;
  let sawStep = false;
  const phase = (): 'running' | 'loading' | undefined => {
    if (sawStep) return 'running';
    const frames = currentFrames();
    if (!frames.some((frame) => stepCaller.test(frame))) return frames.some(isLoader) ? 'loading' : undefined;
    // Reading the stack is slow, and no file is loaded in the turn that runs a test.
    sawStep = true;
    hostTime.nextMacrotask(() => (sawStep = false));
    return 'running';
  };
  let awaitsExit = false;
  runner.isRunning = () => {
    if (runner.useFakeAsync || phase() !== 'running') return false;
    // Nothing tells of the end of a file.
    if (!awaitsExit) inRootZone(() => nodeHost!.process.once('exit', endFile));
    return (awaitsExit = true);
  };
  // Files load in turns of their own, so a later file's `configure` would pass for that of a hook.
  let count = 0;
  orderPositionsBy(() => (phase() === 'loading' ? [count++] : undefined));
  activateRunner(runner);
}
