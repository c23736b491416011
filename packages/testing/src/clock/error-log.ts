import { engine, hostTime, uncaught, type Rejection } from '@tickzone/core';
import { addNote, throwIfAny } from '../reports/errors';

/** Returns whether it took the error. One whose test has ended does not: the object may have been thrown anew. */
type Sink = (error: unknown) => boolean;

const escapingObjects = new WeakMap<object, Sink>();
let escapingPrimitive: { error: unknown; sink: Sink } | undefined;
/** In a worker thread, some builds of Node 22 and 24 emit each uncaught exception twice in a row. */
let justHeard: { error: unknown } | undefined;

/**
 * Lets `error` go on to its caller or the host, where it may be caught. If it ends as an uncaught
 * exception, `sink` gets it instead of whichever test the runner thinks is running.
 */
export function claimIfUncaught(error: unknown, sink: Sink): void {
  if (Object(error) === error) escapingObjects.set(error as object, sink);
  else escapingPrimitive = { error, sink };
}

/** Raises `error` as an uncaught exception, of which the host's listeners hear once. */
export function raiseUncaught(error: unknown): void {
  hostTime.nextMacrotask(() => {
    claimIfUncaught(error, () => false);
    throw error;
  });
}

uncaught.intercept((error) => {
  const primitiveSink = Object.is(escapingPrimitive?.error, error) ? escapingPrimitive?.sink : undefined;
  const sink = escapingObjects.get(error as object) ?? primitiveSink;
  escapingObjects.delete(error as object);
  escapingPrimitive = undefined;
  if (!sink) return justHeard !== undefined && Object.is(justHeard.error, error);
  justHeard = { error };
  engine.queueJob(() => (justHeard = undefined));
  return sink(error);
});

/** The errors of one test that nobody has been shown yet. */
export class ErrorLog {
  private thrown: unknown[] = [];
  private rejections: { rejection: Rejection; note: string }[] = [];

  get count(): number {
    return this.thrown.length;
  }

  add(error: unknown): void {
    if (!this.thrown.includes(error)) this.thrown.push(error);
  }

  /** From `onHandleError`. Returns whether `error` was a rejection, which may yet gain a handler. */
  addIfRejection(error: unknown, note?: string): boolean {
    const rejection = uncaught.currentRejection(error);
    if (rejection) this.addRejection(rejection, note);
    return rejection !== undefined;
  }

  addRejection(rejection: Rejection, note = 'This is an unhandled promise rejection.'): void {
    this.rejections.push({ rejection, note });
  }

  /** Counts the rejections that are unhandled now as thrown, in the form that `wrap` gives them. */
  promoteRejections(wrap: (rejection: Rejection) => unknown): void {
    if (this.rejections.length === 0) return;
    for (const { rejection } of this.rejections.splice(0)) {
      if (!rejection.isHandled()) this.thrown.push(wrap(rejection));
    }
  }

  takeThrown(): unknown[] {
    return this.thrown.length > 0 ? this.thrown.splice(0) : [];
  }

  throwIfAny(): void {
    if (this.thrown.length > 0) throwIfAny(this.takeThrown());
  }

  /** At the test's end: what was thrown, and the rejections that are still unhandled. */
  takeAll(): unknown[] {
    const errors = this.takeThrown();
    if (this.rejections.length === 0) return errors;
    for (const { rejection, note } of this.rejections.splice(0)) {
      if (rejection.isHandled()) continue;
      addNote(rejection.reason, note);
      errors.push(rejection.reason);
    }
    return errors;
  }
}
