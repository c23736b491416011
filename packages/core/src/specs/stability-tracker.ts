import type { Untyped } from '../zone/types';
import type { Subscribable } from './emitter';

type Work<T> = (...args: Untyped[]) => T;

/**
 * What `StabilityZone` and `NoopStabilityZone` have in common.
 *
 * A *round* begins when code enters the zone, and ends when that code and every microtask that it led
 * to have run. The events mark rounds, as `NgZone`'s do. The zone is *stable* when it is between rounds
 * and has no macrotask or hold pending. Event listeners do not count: they may never be called.
 */
export interface StabilityTracker {
  /** A round begins. Listeners run outside the zone. */
  readonly onUnstable: Subscribable;
  /** The round has no microtask left: the time to render. Listeners run inside the zone, and may prolong the round. */
  readonly onMicrotaskEmpty: Subscribable;
  /** The round has ended, though timers may be pending. Listeners run outside the zone. */
  readonly onStable: Subscribable;
  /** An uncaught error or unhandled rejection. With no listener it goes on to the parent zone. */
  readonly onError: Subscribable<Untyped>;

  /** Whether no round is under way and no macrotask or hold is pending. */
  readonly isStable: boolean;
  /** Whether a microtask of the zone is waiting to run. */
  readonly hasPendingMicrotasks: boolean;
  /** Whether a timer or a request of the zone is pending. */
  readonly hasPendingMacrotasks: boolean;

  /** Resolves once the zone is stable. An interval puts that off until it is cleared. */
  whenStable(): Promise<void>;
  /** Keeps the zone from being stable until the returned function is called. */
  hold(): () => void;

  /** Calls `work` inside the zone. Errors go to the caller. */
  run<T>(work: Work<T>, applyThis?: unknown, applyArgs?: unknown[]): T;
  /** Like `run`, but errors go to `onError`. */
  runGuarded<T>(work: Work<T>, applyThis?: unknown, applyArgs?: unknown[]): T;
  /** Like `runGuarded`, but as an event task, whose source ends in `name`. */
  runTask<T>(work: Work<T>, applyThis?: unknown, applyArgs?: unknown[], name?: string): T;
  /** Calls `work` in the parent zone, so that nothing it starts is tracked. */
  runOutside<T>(work: Work<T>): T;
}
