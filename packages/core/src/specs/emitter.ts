import { withZone } from '../zone/context';
import type { Zone } from '../zone/zone';

/** What `subscribe` returns. */
export interface Subscription {
  /** Stops the calls of the listener. */
  unsubscribe(): void;
}

/** A stream of events. Listeners are called synchronously, in the order that they subscribed. */
export interface Subscribable<T = void> {
  /** Calls `listener` for each event from now on. */
  subscribe(listener: (value: T) => void): Subscription;
}

/** Calls its listeners in one zone. A listener that throws keeps no other from hearing. */
export class Emitter<T = void> implements Subscribable<T> {
  private readonly subscribers = new Set<{ listener: (value: T) => void }>();

  get hasListeners(): boolean {
    return this.subscribers.size > 0;
  }

  subscribe(listener: (value: T) => void): Subscription {
    if (typeof listener !== 'function') {
      throw new TypeError(`subscribe() needs a function as its listener, but got ${typeof listener}.`);
    }
    const subscriber = { listener };
    this.subscribers.add(subscriber);
    return { unsubscribe: () => void this.subscribers.delete(subscriber) };
  }

  emit(zone: Zone, value: T, onError: (error: unknown) => void): void {
    if (!this.hasListeners) return;
    for (const subscriber of [...this.subscribers]) {
      if (!this.subscribers.has(subscriber)) continue;
      const { listener } = subscriber;
      try {
        withZone(zone, () => listener(value));
      } catch (error) {
        onError(error);
      }
    }
  }
}
