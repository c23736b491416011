import { context, withZone } from '../zone/context';
import type { Zone } from '../zone/zone';
import { queueEngineJob, Stamp } from './intrinsics';
import { throwLater } from './microtask';
import type { Shadow } from './shadow';
import { needTracking } from './tracking';

/** A rejection that had no handler when the microtask queue ran empty. It may gain one later. */
export interface Rejection {
  readonly reason: unknown;
  readonly promise: Promise<unknown>;
  readonly zone: Zone;
  isHandled(): boolean;
}

/** The promises that were rejected with no handler since the engine last ran. The host has yet to report them. */
const known = new Set<Shadow>();
/** For each promise that was offered to its zone: whether the host is to be kept from hearing of it. */
const offered = new WeakMap<Shadow, boolean>();
let current: Rejection | undefined;
let fallback: ((reason: unknown, zone: Zone) => boolean) | undefined;
let present = (rejection: Rejection): unknown => rejection.reason;

/** Hears each reason with which code rejects a promise, handled or not. */
export const rejectionWatch: { listener?: (reason: unknown) => void } = {};

/** Has zones hear of an unhandled rejection as what `show` makes of it, in place of its reason. */
export function presentRejectionsAs(show: (rejection: Rejection) => unknown): void {
  present = show;
}

/** Inside `onHandleError`: the rejection being reported, or `undefined` if the error was thrown. */
export function currentRejection(error: unknown): Rejection | undefined {
  return current && Object.is(current.reason, error) ? current : undefined;
}

/** Offers `take` the rejections that no zone takes, except an async function's, before the host hears of them. */
export function divertUnhandledRejections(take: (reason: unknown, zone: Zone) => boolean): void {
  fallback = take;
  // With the promise hooks off, the promise of a `then` cannot be told from that of an async function.
  needTracking(take);
}

function forgetKnown(): void {
  known.clear();
}

export function noteRejection(shadow: Shadow): void {
  // Once the engine gets to run, the host has the last word: it also sees handlers that no hook shows.
  if (known.size === 0) queueEngineJob(forgetKnown);
  known.add(shadow);
}

/** Offers the rejection to its zone, once. Returns whether the host is to be kept from hearing of it. */
export function offer(shadow: Shadow, reason: unknown): boolean {
  known.delete(shadow);
  let taken = offered.get(shadow);
  if (taken !== undefined) return taken;
  const { zone, promise } = shadow;
  const outer = current;
  const rejection = { reason, promise, zone, isHandled: () => shadow.handled };
  const shown = (rejection.reason = present(rejection));
  current = rejection;
  try {
    taken = zone !== context.root && !withZone(zone, () => zone.delegate.handleError(zone, shown));
  } catch (error) {
    taken = true;
    throwLater(error);
  } finally {
    current = outer;
  }
  if (!taken && fallback && !shadow.opaque) taken = fallback(reason, zone);
  offered.set(shadow, taken);
  return taken;
}

export function hasKnownRejections(): boolean {
  return known.size > 0;
}

/** Offers their zones the rejections that the host has had no chance to report yet. */
export function reportKnownRejections(): void {
  if (known.size === 0) return;
  for (const shadow of known) {
    if (shadow.handled) known.delete(shadow);
    else offer(shadow, shadow.value);
  }
}

function shadowOf(promise: unknown): Shadow | undefined {
  return (typeof promise === 'object' && promise !== null && Stamp.read(promise)) || undefined;
}

/** The host saw `promise` gain a handler late. Returns whether a zone had taken its error. */
export function takeLateHandling(promise: unknown): boolean {
  const shadow = shadowOf(promise);
  if (!shadow) return false;
  shadow.handled = true;
  return offered.get(shadow) === true;
}
