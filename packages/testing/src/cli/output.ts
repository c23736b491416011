// What the `tickzone` command prints, and how it refuses.
import { cannotRun } from '../survey/advice';
import type { Ending } from '../survey/records';
import type { Command } from './command';

// As shells have them.
export const EXIT_CODES = { misuse: 2, cannotExecute: 126, notFound: 127 };

/** On a terminal, takes back a line of progress. */
export const CLEAR_LINE = '\r\x1b[K';

/** Resolves once the text is out, or its reader has gone, as `head` does. */
export function print(stream: NodeJS.WriteStream, text: string): Promise<void> {
  stream.on('error', () => {});
  return new Promise((resolve) => stream.write(`${text}\n`, () => resolve()));
}

export async function refuse(text: string, code: number): Promise<Ending> {
  await print(process.stderr, text);
  return { code, signal: null };
}

/** For a test command that `tickzone <name>` could not start. */
export function refuseCommand(
  name: string,
  { program }: Command,
  error: NodeJS.ErrnoException,
): Promise<Ending> {
  const code = error.code === 'ENOENT' ? EXIT_CODES.notFound : EXIT_CODES.cannotExecute;
  return refuse(cannotRun(name, program, error), code);
}
