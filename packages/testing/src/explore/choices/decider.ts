import type { VirtualTimer } from '../../clock/virtual-timer';
import type { ClockWatcher, Reach } from '../../clock/watcher';
import { currentClock } from '../../clock/zone-keys';

/** The least and the most milliseconds that something may take. */
export type Span = readonly [min: number, max: number];

/** A wait whose length production does not fix. */
export interface OpenWait {
  readonly min: number;
  readonly max: number;
  /** What failures call it. */
  readonly title: string | undefined;
  /** Whether it stands for the reply to a request, and no call of `latency`. */
  readonly isReply?: boolean;
}

/** Decides, for one clock, what production leaves to chance. A run of `explore` has one, as does a test in a hunt. */
export abstract class Decider implements ClockWatcher {
  /** How long the reply to a request may take. Unset where replies are left alone. */
  abstract readonly replies: Span | undefined;

  /** The one for the calling code's clock, if that has one. */
  static current(): Decider | undefined {
    const watcher = currentClock()?.watcher;
    return watcher instanceof Decider ? watcher : undefined;
  }

  /** The length of the wait whose timer is set next. */
  abstract lengthOf(wait: OpenWait): number;
  /** The index of the value that `choose` returns. */
  abstract outcomeOf(title: string, values: readonly unknown[]): number;

  abstract arming(timer: VirtualTimer): void;
  abstract cancelled(timer: VirtualTimer): void;
  abstract stepping(goal: Reach, timer: VirtualTimer | undefined): void;
  abstract allowsAdjustment(): boolean;
}
