// Reading stack traces: whose frame is whose.
import { callerFiles, HOST_SCRIPT } from '@tickzone/core';

const RUNNERS = String.raw`jest|jest-[\w-]+|@jest|expect|vitest|@vitest|vite|vite-node|tinypool|tinyspy|mocha|co|p-limit`;
/** Packages that set timers for their own upkeep. */
const HOUSEKEEPERS = String.raw`jsdom|happy-dom|undici|@sinonjs`;

function inPackages(names: string): RegExp {
  return new RegExp(String.raw`[\\/]node_modules[\\/](?:${names})[\\/]`);
}

const RUNNER = inPackages(RUNNERS);
const HOUSEKEEPER = inPackages(HOUSEKEEPERS);
const REACT_SCHEDULER = inPackages('scheduler|react');
const LIBRARY = /[\\/]node_modules[\\/]/;
const NODE = /(?:^|[\s(])node:/;
// V8 writes `at name (file:1:2)`; Firefox and Safari write `name@file:1:2`.
const FRAME = /^\s+at\s|^[^\s@]*@\S+:\d+:\d+$/;
const HAS_LINE = /:\d+(?::\d+)?\)?$/;

let ownFiles: string[] | undefined;

function findOwnFiles(): string[] {
  // In a user's bundle our frames cannot be told from theirs.
  const [, folder, extension] =
    /^(?:file:\/\/)?(.*[\\/])harness(\.[cm]js)$/.exec(callerFiles(callerFiles, 1)[0] ?? '') ?? [];
  return folder ? ['core', 'harness', 'compat', 'vitest'].map((name) => folder + name + extension) : [];
}

/** Each test takes a frame's text or its file name. */
export function isOwn(frame: string): boolean {
  return frame.includes(HOST_SCRIPT) || (ownFiles ??= findOwnFiles()).some((file) => frame.includes(file));
}

export function isLibrary(frame: string): boolean {
  return LIBRARY.test(frame);
}

/** Whether the code belongs to Node, the runner or the DOM's stand-in, whose timers are their own business. */
export function isHostCode(frame: string): boolean {
  // That only passes a call on, as when `setTimeout` itself is the callback.
  if (frame.includes('node:internal/process/task_queues')) return false;
  return NODE.test(frame) || RUNNER.test(frame) || HOUSEKEEPER.test(frame);
}

/** React's scheduler, or its `act`, which has a queue of its own. */
export function isReactScheduler(frame: string): boolean {
  return REACT_SCHEDULER.test(frame);
}

/** Whether the frame helps a reader: it has a line, and is not ours, the runner's or Node's. */
export function isWorthShowing(frame: string): boolean {
  return HAS_LINE.test(frame) && !isOwn(frame) && !NODE.test(frame) && !RUNNER.test(frame);
}

export function isFrame(line: string): boolean {
  return FRAME.test(line);
}

/** The frames of a stack that have a line and are not ours, innermost first. */
export function foreignFrames(stack: string): string[] {
  const frames = stack.split('\n').filter((line) => isFrame(line) && HAS_LINE.test(line) && !isOwn(line));
  return frames.map((frame) => frame.trim());
}

const FAKE_TIMERS = inPackages('@sinonjs|sinon|vitest');
let isPassingOn = false;

/** Runs `work` for a call that came through another library's fake timers, which are not its caller. */
export function passingOn<T>(work: () => T): T {
  const previous = isPassingOn;
  isPassingOn = true;
  try {
    return work();
  } finally {
    isPassingOn = previous;
  }
}

const SPY = /[\\/]node_modules[\\/](?:jest-mock|tinyspy|@vitest[\\/]spy|vitest[\\/].*[\\/]spy\b)/;
const isOfSpy = (frame: string): boolean => SPY.test(frame);
const isOfFakeTimers = (frame: string): boolean => isOfSpy(frame) || FAKE_TIMERS.test(frame);

/** A test for the frames that only passed on the call that is being made now. */
export function goBetweens(): (frame: string) => boolean {
  return isPassingOn ? isOfFakeTimers : isOfSpy;
}

/** The file of the code that called into Tickzone. */
export function callingFile(): string {
  const isGoBetween = goBetweens();
  return callerFiles(callingFile, 32).find((file) => file !== '' && !isOwn(file) && !isGoBetween(file)) ?? '';
}

// Not the rest of Vitest, whose `expect(fn).toThrow()` and `vi.fn(fn)` call a function for the user.
const TEST_CALLER =
  /[\\/]node_modules[\\/](?:(?:jest-circus|jest-each|jest-jasmine2|mocha|@vitest[\\/]runner)[\\/]|vitest[\\/](?!.*[\\/](?:index|spy)\.[^\\/]+$))/;

/** Whether a test runner, rather than the user's code, called the running function `callee`. */
export function isCalledByRunner(callee: (...args: never[]) => unknown): boolean {
  // Runners put `AsyncLocalStorage.run` and the like in between.
  const caller =
    callerFiles(callee, 6).find((file) => file !== '' && !/^node:.*async_(?:hooks|local)/.test(file)) ?? '';
  return TEST_CALLER.test(caller) || caller.startsWith('node:internal/test_runner');
}
