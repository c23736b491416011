// From Node 24, promises are followed only while something needs that. A clock does, and it also runs what a plain
// hook has prepared for it. So once any test has asked for a clock, the promises of hooks are followed too.
import { engine } from '@tickzone/core';

let isClockWanted = false;

export function noteClockWanted(): void {
  isClockWanted = true;
}

/** Says whether what `scope` runs from now on may be work that a clock takes over. */
export function trackPreparation(scope: object, mayLeadToClock: boolean): void {
  engine.needTracking(scope, mayLeadToClock && isClockWanted);
}
