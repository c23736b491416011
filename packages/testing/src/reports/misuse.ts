import { isOwn } from '../authors/own-code';
import { isFrame } from '../authors/trace';
import { SHOWN } from '../base/limits';

/** Keeps a user's string on one line and free of terminal control codes. */
export function plainText(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function shortened(text: string): string {
  return text.length > SHOWN.characters
    ? `${text.slice(0, SHOWN.characters)}… (${text.length} characters)`
    : text;
}

/** Such as `Date` or `Object`, in whichever realm the value was made. */
export function kindOfObject(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `'${plainText(shortened(value))}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    const kind = kindOfObject(value);
    if (kind === 'Date' || kind === 'RegExp') return String(value);
    const text = JSON.stringify(value) ?? 'an object';
    return text === '{}' && kind !== 'Object' ? `a ${kind}` : shortened(text);
  } catch {
    return 'an object';
  }
}

export function hasStack(error: unknown): error is { stack: string; message?: unknown } {
  try {
    return typeof (error as { stack?: unknown } | null | undefined)?.stack === 'string';
  } catch {
    return false;
  }
}

/** Returns whether the error lets its stack be changed. */
export function setStack(error: object, stack: string): boolean {
  try {
    return Reflect.set(error, 'stack', stack);
  } catch {
    return false;
  }
}

/** Takes our frames out of the error's stack, so that a runner points at the user's line. */
export function hideOwnFrames<T>(error: T): T {
  if (!hasStack(error)) return error;
  const lines = error.stack.split('\n').filter((line) => !(isFrame(line) && isOwn(line)));
  setStack(error, lines.join('\n'));
  return error;
}

/** An error about the call that is being made now. */
export function misuse(message: string): Error {
  return hideOwnFrames(new Error(message));
}

/** An error whose text names the lines to blame. Where it is thrown from says nothing, so it has no other frames. */
export function report(...paragraphs: string[]): Error {
  const error = new Error(paragraphs.filter(Boolean).join('\n\n'));
  error.stack = `Error: ${error.message}`;
  return error;
}
