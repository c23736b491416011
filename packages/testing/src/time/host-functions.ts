import { nodeHost, patches, type HostFunction } from '@tickzone/core';

type Functions = Record<string, HostFunction | undefined>;

export const SETTERS = [
  'setTimeout',
  'setInterval',
  'setImmediate',
  'requestAnimationFrame',
  'requestIdleCallback',
];
export const CLEARERS = [
  'clearTimeout',
  'clearInterval',
  'clearImmediate',
  'cancelAnimationFrame',
  'cancelIdleCallback',
];
export const MICROTASK_QUEUERS = ['queueMicrotask', 'nextTick'];

/** The object on which users find the function `name`. */
export function ownerOf(name: string): Functions {
  return (name === 'nextTick' ? (nodeHost?.process ?? {}) : globalThis) as Functions;
}

/** The functions that schedule work in the calling zone, whatever replaces them later. */
export const zoneAware: Functions = Object.fromEntries(
  [...SETTERS, ...CLEARERS, ...MICROTASK_QUEUERS].map((name) => [
    name,
    patches.originalOf(ownerOf(name), name),
  ]),
);
