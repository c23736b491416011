// Errors that go on to the host, and may come back as uncaught exceptions.
import { engine, hostTime, uncaught } from '@tickzone/core';

/** Returns whether it took the error. One whose test has ended does not: the object may have been thrown anew. */
type Claim = (error: unknown) => boolean;

const escapingObjects = new WeakMap<object, Claim>();
let escapingPrimitive: { error: unknown; claim: Claim } | undefined;
/** In a worker thread, some builds of Node 22 and 24 emit each uncaught exception twice in a row. */
let justHeard: { error: unknown } | undefined;

/**
 * Lets `error` go on to its caller or the host, where it may be caught. If it ends as an uncaught
 * exception, `claim` gets it instead of whichever test the runner thinks is running.
 */
export function claimIfUncaught(error: unknown, claim: Claim): void {
  if (Object(error) === error) escapingObjects.set(error as object, claim);
  else escapingPrimitive = { error, claim };
}

/** Raises `error` as an uncaught exception, of which the host's listeners hear once. */
export function raiseUncaught(error: unknown): void {
  hostTime.nextMacrotask(() => {
    claimIfUncaught(error, () => false);
    throw error;
  });
}

/** Gives each uncaught exception to whoever has claimed it. */
export function honourClaims(): void {
  uncaught.intercept((error) => {
    const ofPrimitive = Object.is(escapingPrimitive?.error, error) ? escapingPrimitive?.claim : undefined;
    const claim = escapingObjects.get(error as object) ?? ofPrimitive;
    escapingObjects.delete(error as object);
    escapingPrimitive = undefined;
    if (!claim) return justHeard !== undefined && Object.is(justHeard.error, error);
    justHeard = { error };
    engine.queueJob(() => (justHeard = undefined));
    return claim(error);
  });
}
