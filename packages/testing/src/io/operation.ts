import type { Task, Zone } from '@tickzone/core';
import type { Work } from '../reports/work-list';

/**
 * These two hold time:
 * - `out`: the host is at work, and something will come of it without the test doing anything.
 * - `lingering`: that may be so, and only a stretch of real time will tell.
 *
 * These do not, and differ in when the operation is asked again:
 * - `quiet`: at each look that finds nothing out. So is an idle socket, or a request that waits for the test's own server.
 * - `queued`: once no HTTP request is on a socket. Until then that request speaks for it.
 * - `asleep`: after `wake` or `renew`. So a look costs nothing for thousands of open connections.
 * - `over`: never.
 */
export type Progress = 'out' | 'lingering' | 'quiet' | 'queued' | 'asleep' | 'over';

/** One piece of real work. It is asked for its progress, so that nothing has to listen to it. */
export interface Operation {
  readonly source: string;
  /** The zone's macrotask, where the operation is one. */
  readonly task?: Task;
  /** It depends on no peer, so its silence means only that it is slow. */
  readonly endsByItself?: boolean;
  progress(): Progress;
}

/** A real interval would hold time for ever. */
export function holdsTime({ task }: Operation): boolean {
  return !task?.data?.isPeriodic;
}

/** The operations of one test. */
export interface IoLedger {
  /** Counts the advances that wait only for the work which they set off. */
  readonly epoch: number;
  /** How often time has moved on because nothing seemed to be out. */
  readonly jumps: number;
  /** How many promises from `realTime()` are being waited for. */
  readonly awaitedInRealTime: number;
  /** Whether the code that is running now works for the test, in its zone or elsewhere on its behalf. */
  ownsCaller(): boolean;
  readonly owns: (zone: Zone) => boolean;
  /** Whether code in `zone` may be waiting for the test's clock. */
  drives(zone: Zone): boolean;
  /** Counts what is done in the callbacks of an async resource as the test's. By default, of the running one. */
  adopt(asyncId?: number): void;
  add(key: object, operation: Operation): void;
  /** Adds work that may never end. It is not waited for so long that the runner gives up. */
  addUnsure(key: object, source: string, progress: () => Progress, onGivingUp?: () => void): void;
  /** For how many real milliseconds such work is waited for. */
  patience(): number;
  get(key: object): Operation | undefined;
  describe(key: object): Work | undefined;
  /** Says that an operation has been given more to do. */
  renew(key: object): void;
  /** Says that an operation has to be asked again. */
  wake(key: object): void;
  stop(): void;
}

/** The ledgers that are being kept now. Concurrent tests each have one. */
export const openLedgers = new Set<IoLedger>();

/** Calls `record` for each test that the running code works for. */
export function forCaller(record: (ledger: IoLedger) => void): void {
  for (const ledger of openLedgers) if (ledger.ownsCaller()) record(ledger);
}
