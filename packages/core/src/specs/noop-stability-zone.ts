import type { Untyped } from '../zone/types';
import { Emitter, type Subscribable } from './emitter';
import type { StabilityTracker } from './stability-tracker';

/** Takes the place of a `StabilityZone` where nothing is to be tracked: it is always stable, and never emits. */
export class NoopStabilityZone implements StabilityTracker {
  readonly onUnstable: Subscribable = new Emitter();
  readonly onMicrotaskEmpty: Subscribable = new Emitter();
  readonly onStable: Subscribable = new Emitter();
  readonly onError: Subscribable<Untyped> = new Emitter<unknown>();
  readonly isStable: boolean = true;
  readonly hasPendingMicrotasks: boolean = false;
  readonly hasPendingMacrotasks: boolean = false;
  readonly run: StabilityTracker['run'] = call;
  readonly runGuarded: StabilityTracker['runGuarded'] = call;
  readonly runTask: StabilityTracker['runTask'] = call;
  readonly runOutside: StabilityTracker['runOutside'] = call;

  whenStable(): Promise<void> {
    return Promise.resolve();
  }

  hold(): () => void {
    return () => {};
  }
}

function call<T>(work: (...args: Untyped[]) => T, applyThis?: unknown, applyArgs?: unknown[]): T {
  return work.apply(applyThis, applyArgs ?? []);
}
