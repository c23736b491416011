import { addNote, combineErrors } from '../reports/errors';
import { hasStack } from '../reports/misuse';

/** For a runner that takes one error a test. A failed comparison stays the same object, so that its diff is printed. */
export function asOneError(errors: unknown[]): unknown {
  const [first, ...others] = errors;
  if (others.length === 0 || !hasStack(first) || !('actual' in first)) return combineErrors(errors);
  const rest = combineErrors(others);
  addNote(first, hasStack(rest) ? rest.stack : String(rest));
  return first;
}

/** Whether the stack of `error` is its message and nothing else, as that of our reports is. */
export function isReport(error: unknown): error is { stack: string } {
  return hasStack(error) && error.stack === `Error: ${String(error.message)}`;
}
