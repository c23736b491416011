import { hash } from './hash';

/** Gives numbers in [0, 1). */
export type Random = () => number;

/**
 * A counter, scrambled by MurmurHash3's finalizer. The option `random` and version 2 replay strings
 * promise these numbers, so they may never change.
 */
export function randomNumbers(seed: string): Random {
  let counter = hash(seed);
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** A whole number from 0 to `count - 1`. */
export function below(random: Random, count: number): number {
  return Math.floor(random() * count);
}

export function pick<T>(random: Random, items: readonly T[]): T | undefined {
  return items[below(random, items.length)];
}
