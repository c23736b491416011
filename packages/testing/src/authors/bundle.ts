// A bundle has our code and the user's in one file. The browser build makes an error at the first and at the last
// statement of each runtime, and whatever lies between the two is ours, however the bundle was minified.

interface Position {
  file: string;
  line: number;
  column: number;
}

const POSITION = /([^\s(@]*\/\S*):(\d+):(\d+)\)?$/m;

let extents: (Position | undefined)[][] | undefined;

function firstPositionIn(stack = ''): Position | undefined {
  const [, file, line, column] = POSITION.exec(stack) ?? [];
  return file ? { file, line: Number(line), column: Number(column) } : undefined;
}

function inOrder(first: Position | undefined, second: Position | undefined): boolean {
  if (!first || first.file !== second?.file) return false;
  return first.line < second.line || (first.line === second.line && first.column <= second.column);
}

export function isInBundledRuntime(frame: string): boolean {
  const marks = (globalThis as Record<symbol, Error[][] | undefined>)[Symbol.for('tickzone.extents')] ?? [];
  if (extents?.length !== marks.length)
    extents = marks.map((pair) => pair.map(({ stack }) => firstPositionIn(stack)));
  const position = firstPositionIn(frame);
  return extents.some(([start, end]) => inOrder(start, position) && inOrder(position, end));
}
