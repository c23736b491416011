// `Math.random()` follows the option `random` of the calling zone's clock.
import { host, patches } from '@tickzone/core';
import { EXPLORE } from '../../base/limits';
import { currentClockOwner, type ClockOwner } from '../../clock/zone-keys';
import { sourceText } from '../../reports/source-text';
import { randomNumbers, type Random } from '../model/random';

interface Sequence {
  readonly seed: number;
  readonly next: Random;
  draws: number;
}

const sequences = new WeakMap<ClockOwner, Sequence>();
let patched: unknown;

/** V8 calls no `prepareStackTrace` while it is inside one, so then there are no callers to be had. */
function seesCallers(): boolean {
  return host.callerFiles(seesCallers, 1).length > 0;
}

const canSeeCallers = seesCallers();

function draw(owner: ClockOwner, seed: number): number | undefined {
  let sequence = sequences.get(owner);
  // The steps of a test share a clock, and each may have a seed of its own.
  if (sequence?.seed !== seed)
    sequences.set(owner, (sequence = { seed, next: randomNumbers(String(seed)), draws: 0 }));
  // Jest sorts a source map with random pivots when a stack first needs it, as in a `console.log`.
  // That happens in one run only, so it must not use up the test's numbers.
  if (canSeeCallers && sequence.draws < EXPLORE.drawsChecked && !seesCallers()) return undefined;
  sequence.draws++;
  return sequence.next();
}

/** Whether the code on this clock has taken a seeded number. */
export function hasDrawn(owner: ClockOwner): boolean {
  return (sequences.get(owner)?.draws ?? 0) > 0;
}

/** Patches the engine's own function, if that is in place. A user's mock is left alone. */
export function patchRandom(): void {
  if (Math.random === patched || !/^function random\(\) {\s*\[native code]/.test(sourceText(Math.random)))
    return;
  patches.method(Math, 'random', (original) => () => {
    const owner = currentClockOwner();
    const seed = owner?.settings.random;
    return (seed === undefined ? undefined : draw(owner!, seed)) ?? original();
  });
  patched = Math.random;
}
