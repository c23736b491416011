// Reading stack traces: which frames help a reader.
import { host, Zone } from '@tickzone/core';
import { isInBundledRuntime } from './bundle';

const LIBRARY = /[\\/]node_modules[\\/]/;
const NODE = /(?:^|[\s(])node:/;
// V8 writes `at name (file:1:2)`; Firefox and Safari write `name@file:1:2`.
const FRAME = /^\s+at\s|^[^\s@]*@\S+:\d+:\d+$/;
const HAS_LINE = /:\d+(?::\d+)?\)?$/;

/** Frames enough to get through ours, and through a few that only pass a call on. */
export const CALLER_DEPTH = 32;

/** Takes a frame's text or its file name. */
export type FrameTest = (frame: string) => boolean;

/** The frames of the packages that `names`, a regular expression, matches. */
export function inPackages(names: string): FrameTest {
  const pattern = new RegExp(String.raw`[\\/]node_modules[\\/](?:${names})[\\/]`);
  return (frame) => pattern.test(frame);
}

const hidden: FrameTest[] = [isNode];
// Node calls a function for whoever handed it over, as a mock of `node:test` or `emit` does.
let goBetweens: FrameTest = isNode;

/** Leaves a runner's frames out of reports. */
export function hideFrames(test: FrameTest): void {
  hidden.push(test);
}

/** Names frames that only pass a call on, as a spy's do. Returns a function that takes that back. */
export function lookPastFrames(test: FrameTest): () => void {
  const others = goBetweens;
  goBetweens = (frame) => test(frame) || others(frame);
  return () => (goBetweens = others);
}

/** A test for the frames that only passed on the call that is being made now. */
export function currentGoBetweens(): FrameTest {
  return goBetweens;
}

/** A user's source map leads from their bundle to `dist`, and ours leads on to `packages`. */
const isInOwnPackage = inPackages(String.raw`tickzone[\\/](?:dist|packages)`);
let ownFiles: string[] | undefined;

function findOwnFiles(): string[] {
  // In a user's bundle only their positions tell our frames from theirs.
  const [, folder, extension] =
    /^(?:file:\/\/)?(.*[\\/])harness(\.[cm]js)(?:\?.*)?$/.exec(
      host.callerFiles(host.callerFiles, 1)[0] ?? '',
    ) ?? [];
  if (!folder) return [];
  const [, root, slash] = /^(.*([\\/]))dist[\\/]$/.exec(folder) ?? [];
  // Where our source maps lead, also if the package is linked and so in no `node_modules`.
  const sources = root
    ? ['core', 'testing'].map((name) => root + ['packages', name, 'src', ''].join(slash))
    : [];
  return [...['core', 'harness', 'compat', 'vitest'].map((name) => folder + name + extension), ...sources];
}

export function knowsOwnFrames(): boolean {
  return (ownFiles ??= findOwnFiles()).length > 0;
}

export function isOwn(frame: string): boolean {
  if (frame.includes(host.scriptName) || isInOwnPackage(frame)) return true;
  return knowsOwnFrames() ? ownFiles!.some((file) => frame.includes(file)) : isInBundledRuntime(frame);
}

export function isLibrary(frame: string): boolean {
  return LIBRARY.test(frame);
}

export function isNode(frame: string): boolean {
  return NODE.test(frame);
}

/** Whether the frame helps a reader: it has a line, and is not ours, the runner's or Node's. */
export function isWorthShowing(frame: string): boolean {
  return HAS_LINE.test(frame) && !isOwn(frame) && !hidden.some((test) => test(frame));
}

export function isFrame(line: string): boolean {
  return FRAME.test(line);
}

/** The frames of a stack that have a line and are not ours, innermost first. */
export function foreignFrames(stack: string): string[] {
  const frames = stack.split('\n').filter((line) => isFrame(line) && HAS_LINE.test(line) && !isOwn(line));
  return frames.map((frame) => frame.trim());
}

/** While a task is being scheduled: the files of the calls that led to that, innermost first. None where ours cannot be told from them. */
export function callingFiles(): string[] {
  if (!knowsOwnFrames()) return [];
  return host
    .callerFiles(Zone.prototype.scheduleTask, CALLER_DEPTH)
    .filter((file) => file !== '' && !isOwn(file));
}
