import { SHOWN } from '../base/limits';
import { describeValue, hasStack, hideOwnFrames, report, setStack } from './misuse';

const notes = new WeakMap<object, string[]>();
const parts = new WeakMap<object, unknown[]>();

/** Does what runners do to print a thrown value, and so throws where they would. */
function tryToPrint(value: unknown, seen = new Set<unknown>()): void {
  if (Object(value) !== value || seen.has(value)) return;
  const error = value as Error & Record<string, unknown>;
  seen.add(error);
  void [
    error instanceof Error,
    Object.prototype.toString.call(error),
    { ...error },
    error['then'],
    error['code'],
  ];
  for (const part of [error.name, error.message, error.stack]) void `${part}`;
  if (typeof error.toString === 'function') String(error);
  const { errors } = error;
  for (const inner of [error.cause, ...(Array.isArray(errors) ? errors : [])]) tryToPrint(inner, seen);
}

/** `error`, or an error in its place if reading it throws. A runner would crash on it, or lose the failure. */
export function readable(error: unknown): unknown {
  try {
    tryToPrint(error);
    return error;
  } catch (reason) {
    const said = hasStack(error) ? error.stack : '';
    const why = hasStack(reason) ? reason.stack.split('\n', 1)[0] : describeValue(reason);
    return report(`A value was thrown or rejected that cannot be printed. Reading it throws ${why}`, said);
  }
}

/** Adds a paragraph to what a runner prints for `error`. Its identity, message and diff stay as they are. */
export function addNote(error: unknown, note: string): void {
  if (!hasStack(error)) return;
  const earlier = notes.get(error) ?? [];
  if (earlier.includes(note) || !setStack(error, `${error.stack}\n\n${note}`)) {
    return;
  }
  notes.set(error, [...earlier, note]);
}

/** The paragraphs that `addNote` gave `error`. */
export function notesOn(error: unknown): string[] {
  return notes.get(error as object) ?? [];
}

/** For a runner that prints the message, and of the stack only its frames. */
export function moveNotesToMessage(error: unknown): unknown {
  if (!hasStack(error) || !notes.has(error)) return error;
  const text = notes.get(error)!.map((note) => `\n\n${note}`);
  // `explore` has put a summary of its note in the message already.
  const isRepeated = (paragraph: string): boolean =>
    paragraph.split('\n').every((line) => text.join('').includes(line));
  const paragraphs = String(error.message).split('\n\n');
  while (paragraphs.length > 1 && isRepeated(paragraphs.at(-1)!)) paragraphs.pop();
  // A `DOMException` has a getter for its message.
  const message = { value: paragraphs.join('\n\n') + text.join(''), writable: true, configurable: true };
  if (!Reflect.defineProperty(error, 'message', message)) return error;
  takeNotes(error);
  return error;
}

/** Takes the notes off `error`, and returns them. */
export function takeNotes(error: unknown): string[] {
  const taken = notesOn(error);
  if (!hasStack(error)) return taken;
  for (const note of taken) setStack(error, error.stack.replace(`\n\n${note}`, ''));
  notes.delete(error);
  return taken;
}

function fullText(error: unknown): string {
  if (!hasStack(error)) return `Thrown: ${describeValue(error)}`;
  const { stack, message } = error;
  return typeof message === 'string' && !stack.includes(message) ? `${message}\n${stack}` : stack;
}

/** The errors that `combineErrors` made `error` from, or else `error` alone. */
export function separateErrors(error: unknown): unknown[] {
  return parts.get(error as object) ?? [hideOwnFrames(readable(error))];
}

/** One error stays the same object. Several become one that shows them, and has them all in `errors`. */
export function combineErrors(errors: unknown[]): unknown {
  const distinct = [...new Set(errors.flatMap(separateErrors))];
  if (distinct.length === 1) return distinct[0];
  const texts = distinct.slice(0, SHOWN.errors).map((error, index) => `${index + 1}) ${fullText(error)}`);
  const rest = distinct.length - texts.length;
  const combined = report(
    `${distinct.length} errors occurred.`,
    ...texts,
    rest > 0 ? `And ${rest} more.` : '',
  );
  parts.set(combined, distinct);
  return Object.defineProperty(combined, 'errors', { value: distinct });
}

export function throwIfAny(errors: unknown[]): void {
  if (errors.length > 0) throw combineErrors(errors);
}
