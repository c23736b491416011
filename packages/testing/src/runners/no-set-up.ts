import { hostTime, inRootZone, nodeHost } from '@tickzone/core';
import { currentFrames, evaluatingModule, isLoader } from '../driver/stack';
import { giveFileWarnings } from '../scopes/file-warnings';
import { activeRunner, runWith, type Runner } from '../scopes/runner';

/**
 * For a runner that is there, but whose set-up file may never load. Then only the stack tells what is going on:
 * `stepCaller` shows that a test is running, and Node's loader that tests are being declared.
 */
export function runWithoutSetUp(runner: Runner, stepCaller: RegExp): void {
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
  let count = 0;
  runWith({
    ...runner,
    isRunning() {
      if (phase() !== 'running') return false;
      // Nothing tells of the end of a file, so its warnings wait for the end of the process.
      if (!awaitsExit) inRootZone(() => nodeHost!.process.once('exit', giveFileWarnings));
      return (awaitsExit = true);
    },
    // Without a path, the `configure` of a file that loads later would count as a hook's, and hold for earlier tests.
    path: () => (phase() === 'loading' ? [count++] : undefined),
    testFile: () => (sawStep ? undefined : evaluatingModule()),
  });
}
