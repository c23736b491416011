import type { Zone } from '@tickzone/core';
import { Inbox } from '../errors/inbox';
import { addNote } from '../reports/errors';
import { describeValue } from '../reports/misuse';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import type { Leftover } from '../verdict/fate';
import { Ledger, type LedgerOwner } from './ledger';

/** The zone property that leads to a scope. */
export const SCOPE_KEY = 'tickzone.scope';

/**
 * - `file`: import time.
 * - `suite`: a `beforeAll` or an `afterAll`, or a block whose tests share a clock.
 * - `test`, `concurrent`: a test with its `beforeEach` and `afterEach` hooks.
 * - `call`: a `fakeAsync` function with a clock of its own, or one run of `explore`.
 */
export type ScopeKind = 'file' | 'suite' | 'test' | 'concurrent' | 'call';

/**
 * A part of a test run that answers for work. The work that starts in its zone is its own, and stands in its ledger while
 * it is pending. The errors of that work come in through `report`. A scope may have a clock, or use that of its parent.
 * When it ends, `giveVerdict` reads its ledger and its inbox for the errors that fail it.
 */
export class Scope implements LedgerOwner {
  ended = false;
  /** The clock that its code runs on, once it has one. */
  fakeAsync: FakeAsyncZoneSpec | undefined;
  readonly borrowsClock: boolean;
  readonly ledger: Ledger = new Ledger(this);
  private ownInbox: Inbox | undefined = undefined;

  /** With no `parent`, an error that comes after the end is left to the host. `name` is that of a test. */
  constructor(
    readonly kind: ScopeKind,
    readonly parent?: Scope,
    private readonly name?: string,
  ) {
    this.fakeAsync = parent?.fakeAsync;
    this.borrowsClock = this.fakeAsync !== undefined;
  }

  /** A scope for one body, which ends with its clock. */
  static forCall(spec: FakeAsyncZoneSpec): Scope {
    const scope = new Scope('call');
    scope.fakeAsync = spec;
    return scope;
  }

  /** The scope whose zone is `zone` or lies around it, whether or not it has ended. A `call` has the zone of its caller. */
  static of(zone: Zone): Scope | undefined {
    return (zone.get(SCOPE_KEY) as { scope: Scope } | undefined)?.scope;
  }

  /** The errors of its real work. Those of its clock's tasks wait with the clock, since the next advance throws them. */
  get inbox(): Inbox {
    const passesUp = this.parent !== undefined && this.name !== undefined;
    return (this.ownInbox ??= new Inbox(passesUp ? (error) => this.passUp(error) : undefined));
  }

  /** Fails the scope. Once that has ended, the error goes up to the file, with `from` as the scope whose work threw. */
  report(error: unknown, from: Scope = this): void {
    if (from === this) this.inbox.report(error);
    else this.parent?.report(error, from);
  }

  /** Hands over its errors. */
  takeErrors(): unknown[] {
    return [...(this.ownInbox?.takeAll() ?? []), ...(this.fakeAsync?.errors.takeAll() ?? [])];
  }

  owns(zone: Zone): boolean {
    return Scope.of(zone) === this;
  }

  /** A clock that ends with a `beforeAll` can keep nothing for later, so what is left on it gets no excuse. */
  isSetUp(_zone: Zone, time: Leftover['time']): boolean {
    return this.kind === 'suite' && time !== 'virtual';
  }

  end(): void {
    this.ended = true;
    if (this.kind !== 'call') this.inbox.close();
  }

  private passUp(error: unknown): void {
    addNote(
      error,
      `This comes from work of the test ${describeValue(this.name)}, after that test had ended.`,
    );
    this.parent!.report(error, this);
  }
}
