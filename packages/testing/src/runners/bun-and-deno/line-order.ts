// Both runtimes run a `describe` only after the code below it, so a `configure` is placed by its line in the test file.
import { STACK_DEPTH } from '../../base/limits';
import type { Placing } from '../../settings/configure';

/** The line of `file` from which the running code was reached. */
function lineIn(file: string): number | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = STACK_DEPTH;
  const stack = new Error().stack ?? '';
  Error.stackTraceLimit = stackTraceLimit;
  const at = stack.lastIndexOf(`${file}:`);
  return at < 0 ? undefined : parseInt(stack.slice(at + file.length + 1));
}

/**
 * `testFile` gives the file as stacks name it, or `undefined` in a set-up file. Code with no frame in that file keeps
 * its order while tests are being declared, and stands with the first of them once they are running.
 */
export function orderByLine(testFile: () => string | undefined, isRunning: () => boolean): Placing {
  let [count, isConfigure] = [0, false];
  let seen: { file?: string; line: number; firstTest?: number[] } = { line: 0 };
  const path = (): number[] | undefined => {
    const [file, isTest] = [testFile(), !isConfigure];
    isConfigure = false;
    if (file === undefined) return [-1, count++];
    if (file !== seen.file) seen = { file, line: 0 };
    const line = lineIn(file);
    if (line === undefined && isRunning()) return isTest ? seen.firstTest : undefined;
    const found = [(seen.line = line ?? seen.line), count++];
    if (isTest) seen.firstTest ??= found;
    return found;
  };
  return { path, beforeConfigure: () => void (isConfigure = true) };
}
