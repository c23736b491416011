// A stray is a `latency` or a `choose` that acts during a search, but off the clock of its run: in a server from
// `beforeAll`, say. The search cannot vary it, and so must not claim to have run every order.
import { Zone } from '@tickzone/core';
import { FAKE_ASYNC_KEY, type ClockOwner } from '../../clock/zone-keys';
import type { Origin } from '../../reports/origin';
import { TestScope } from '../../scopes/test-scope';

export interface Stray {
  /** Such as `latency(1, 900)`. */
  readonly call: string;
  readonly origin: Origin | undefined;
}

const watches = new Set<StrayWatch>();

/** The open clocks around the calling code, also those that `realTime` has left. */
function enclosingClocks(): ClockOwner[] {
  const owners: ClockOwner[] = [];
  for (let zone: Zone | null = Zone.current; zone; zone = zone.parent) {
    const owner = zone.get(FAKE_ASYNC_KEY) as ClockOwner | undefined;
    if (owner?.closed === false) owners.push(owner);
  }
  return owners;
}

/** Keeps the first stray of one search. */
export class StrayWatch {
  first: Stray | undefined = undefined;
  /** The clock of the run that is under way. */
  run: ClockOwner | undefined = undefined;

  /** With `hasHooks` the runs have hooks of their own, and what the test began before them plays no part. */
  constructor(
    private readonly test: TestScope | undefined,
    private readonly hasHooks: boolean,
  ) {
    watches.add(this);
  }

  /** Code that is known to work for a concurrent test is none of this search's business. */
  concernsCaller(): boolean {
    const owners = enclosingClocks();
    if (owners.length > 0)
      return owners.some((owner) => owner === this.run || owner === this.test?.fakeAsync);
    const caller = TestScope.current();
    return !caller || (caller === this.test && !this.hasHooks) || caller.kind === 'suite';
  }

  stop(): void {
    watches.delete(this);
  }
}

/** Tells the searches that are under way of a call that none of them decides. */
export function noteStray(describe: () => Stray): void {
  for (const watch of watches) if (!watch.first && watch.concernsCaller()) watch.first = describe();
}
