import { uncaught, type Rejection } from '@tickzone/core';
import { EXPLAINED_IN_FULL } from '../base/limits';
import { addNote, readable, throwIfAny } from '../reports/errors';
import { claimIfUncaught } from './uncaught';

/** What a zone knows of an error that its `onHandleError` got. */
export interface Circumstances {
  /** The error has to go on to whoever called the code that threw, who may catch it. */
  readonly mayBeCaught: boolean;
  /** A paragraph to print with the error. */
  explain?(): string;
}

const UNHANDLED = 'This is an unhandled promise rejection.';

/** The errors of one scope that nobody has been shown yet. */
export class Inbox {
  private isClosed = false;
  private thrown: Set<unknown> | undefined = undefined;
  private rejections: { rejection: Rejection; note: string }[] | undefined = undefined;

  /** `passUp` gets the errors that come after `close`. Without it, they are the host's. */
  constructor(private readonly passUp?: (error: unknown) => void) {}

  get count(): number {
    return this.thrown?.size ?? 0;
  }

  /** The one way in for an error. Returns whether a scope took it. */
  report(error: unknown): boolean {
    if (this.isClosed) this.passUp?.(readable(error));
    else this.keep(error);
    return !this.isClosed || this.passUp !== undefined;
  }

  /** Keeps a rejection, which counts only if it has gained no handler by the end of the scope. */
  hold(rejection: Rejection, note = UNHANDLED): void {
    (this.rejections ??= []).push({ rejection, note });
  }

  /** For `onHandleError`. Returns whether the error goes on, to its caller or to the zones above. */
  receive(error: unknown, { mayBeCaught, explain }: Circumstances): boolean {
    if (this.isClosed && !this.passUp) return true;
    const rejection = uncaught.currentRejection(error);
    const report = (): boolean => {
      if (explain && !this.isClosed && this.count < EXPLAINED_IN_FULL) addNote(error, explain());
      return this.report(error);
    };
    if (rejection && !this.isClosed) this.hold(rejection, explain?.());
    else if (rejection || !mayBeCaught) report();
    else claimIfUncaught(error, report);
    return mayBeCaught && !rejection;
  }

  /** Reports the rejections that are unhandled now, in the form that `show` gives them. */
  reportRejections(show: (rejection: Rejection, note: string) => unknown): void {
    for (const { rejection, note } of this.rejections?.splice(0) ?? []) {
      if (!rejection.isHandled()) this.keep(show({ ...rejection, reason: readable(rejection.reason) }, note));
    }
  }

  /** Hands over what was reported. Rejections that are only held stay. */
  takeThrown(): unknown[] {
    const { thrown } = this;
    this.thrown = undefined;
    return thrown ? [...thrown] : [];
  }

  throwIfAny(): void {
    if (this.thrown) throwIfAny(this.takeThrown());
  }

  /** For a verdict: what was reported, and the rejections that are still unhandled. */
  takeAll(): unknown[] {
    if (this.rejections) this.reportRejections(({ reason }, note) => (addNote(reason, note), reason));
    return this.takeThrown();
  }

  close(): void {
    this.isClosed = true;
  }

  private keep(error: unknown): void {
    (this.thrown ??= new Set()).add(readable(error));
  }
}
