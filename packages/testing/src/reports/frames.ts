// Reading printed stack frames, to pick those that help a reader. No verdict rests on these.
import { isOwn } from '../authors/own-code';
import { isFrame } from '../authors/trace';
import { profile } from '../base/profile';

const LIBRARY = /[\\/]node_modules[\\/]/;
const NODE = /(?:^|[\s(])node:/;
const HAS_LINE = /:\d+(?::\d+)?\)?$/;

/** Takes a frame's text or its file name. */
export type FrameTest = (frame: string) => boolean;

declare module '../base/profile' {
  interface Profile {
    /** The code of any runner that we know. Reports leave it out. */
    readonly isRunnersFrame: FrameTest;
  }
}

/** The frames of the packages that `names`, a regular expression, matches. */
export function inPackages(names: string): FrameTest {
  const pattern = new RegExp(String.raw`[\\/]node_modules[\\/](?:${names})[\\/]`);
  return (frame) => pattern.test(frame);
}

export function isLibrary(frame: string): boolean {
  return LIBRARY.test(frame);
}

export function isNode(frame: string): boolean {
  return NODE.test(frame);
}

/** Whether the frame helps a reader: it has a line, and is not ours, the runner's or Node's. */
export function isWorthShowing(frame: string): boolean {
  return HAS_LINE.test(frame) && !isOwn(frame) && !isNode(frame) && !profile().isRunnersFrame(frame);
}

/** The frames of a stack that have a line and are not ours, innermost first. */
export function foreignFrames(stack: string): string[] {
  const frames = stack.split('\n').filter((line) => isFrame(line) && HAS_LINE.test(line) && !isOwn(line));
  return frames.map((frame) => frame.trim());
}

/** The line number at the end of a printed frame. */
export function lineNumberIn(frame: string): string | undefined {
  return /:(\d+)(?::\d+)?\)?$/.exec(frame)?.[1];
}
