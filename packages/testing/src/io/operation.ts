import type { Task, Zone } from '@tickzone/core';

/**
 * - `out`: the host is at work, and something will come of it without the test doing anything.
 * - `quiet`: not for now, as with an idle socket or a request that waits for the test's own server.
 * - `over`: never again.
 */
export type Progress = 'out' | 'quiet' | 'over';

/** One piece of real I/O. It is asked for its progress, so that nothing has to listen to it. */
export interface Operation {
  readonly source: string;
  /** The zone's macrotask, where the operation is one. */
  readonly task?: Task;
  progress(): Progress;
}

/** The operations of one test. */
export interface IoLedger {
  /** Whether the code that is running now works for the test, in its zone or in the host on its behalf. */
  ownsCaller(): boolean;
  owns(zone: Zone): boolean;
  /** Whether code in `zone` may be waiting for the test's clock. */
  drives(zone: Zone): boolean;
  /** Counts what the host does in the rest of its current callback as the test's. */
  adoptCaller(): void;
  add(key: object, operation: Operation): void;
  get(key: object): Operation | undefined;
  /** Whether a request is on a socket now, and so speaks for whatever waits behind it. */
  hasOpenExchange(): boolean;
  stop(): void;
}

/** The ledgers that are being kept now. Concurrent tests each have one. */
export const openLedgers = new Set<IoLedger>();

/** Calls `record` for each test that the running code works for. */
export function forCaller(record: (ledger: IoLedger) => void): void {
  for (const ledger of openLedgers) if (ledger.ownsCaller()) record(ledger);
}
