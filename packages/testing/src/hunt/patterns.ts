// Which of a test's waits to make late together. Making all late alike often hides a race, since the test's own sleep
// grows along with the code that it waits for.
import { HUNT } from '../base/limits';
import { below, type Random } from '../explore/model/random';
import { TIMERS, type Stretch } from './records';
import { formatStretches } from './word';

/** How many waits each series has. */
export type Counts = readonly (readonly [series: string, count: number])[];

export function stretchOf(series: string, count: number, first: number, last: number): Stretch {
  return first === 0 && last === count - 1 ? { series } : { series, range: [first, last] };
}

/** Of each series none, all, one, or a run. */
function draw(counts: Counts, random: Random): Stretch[] {
  return counts.flatMap(([series, count]) => {
    const [style, first] = [below(random, 5), below(random, count)];
    if (style < 2) return [];
    if (style === 2) return { series };
    return stretchOf(series, count, first, style === 3 ? first : first + below(random, count - first));
  });
}

/** For series of timers. Lateness adds up along a chain, so the longest series goes first. */
function wholeSeries(counts: Counts, most: number): Stretch[][] {
  const all = counts.toSorted((a, b) => b[1] - a[1]).map(([series]): Stretch => ({ series }));
  if (all.length === 1) return [all];
  const [longest, ...others] = all.map((stretch) => [stretch]);
  // A test's own sleep is often the only timer with its delay.
  const allBut = all.toReversed().map((left) => all.filter((stretch) => stretch !== left));
  return [longest!, [{ series: TIMERS }], ...others.slice(0, most / 3), ...allBut.slice(0, most / 4)];
}

/** For replies, and for calls of `latency`. A stale reply is one that is late by itself. */
function singleWaits([series, count]: Counts[number], most: number): Stretch[][] {
  const singles = Array.from({ length: Math.min(count, most / 2) }, (_, at) => [
    stretchOf(series, count, at, at),
  ]);
  return [[{ series }], ...singles];
}

/** Up to `most` patterns for series of one kind, the likeliest first. */
export function patternsFor(counts: Counts, most: number, random: Random): Stretch[][] {
  const [first] = counts;
  if (!first) return [];
  const planned = first[0].startsWith(TIMERS) ? wholeSeries(counts, most) : singleWaits(first, most);
  const drawn = Array.from({ length: most * HUNT.drawsPerPattern }, () => draw(counts, random));
  const whole = counts.map(([series]) => ({ series }));
  const keyOf = (late: Stretch[]): string =>
    formatStretches(
      (late[0]!.series === TIMERS ? whole : late).toSorted((a, b) => a.series.localeCompare(b.series, 'en')),
    );

  const distinct = new Map<string, Stretch[]>();
  for (const late of [...planned, ...drawn])
    if (late.length > 0 && !distinct.has(keyOf(late))) distinct.set(keyOf(late), late);
  return [...distinct.values()].slice(0, most);
}

/** Patterns with fewer waits than `late`, by choice half as many. `waits` are the counts of a run that had `late`. */
export function smallerThan(late: readonly Stretch[], waits: Record<string, number>): Stretch[][] {
  const timers = Object.keys(waits).filter((series) => series.startsWith(TIMERS));
  const stretches = late.flatMap((stretch) =>
    stretch.series === TIMERS ? timers.map((series) => ({ series })) : stretch,
  );
  if (stretches.length > 1) {
    const middle = stretches.length >> 1;
    const allBut = stretches.length > 2 ? stretches.map((_, index) => stretches.toSpliced(index, 1)) : [];
    return [stretches.slice(0, middle), stretches.slice(middle), ...allBut];
  }
  return stretches.flatMap(({ series, range }: Stretch) => {
    const count = waits[series] ?? 0;
    const [first, last] = range ?? [0, count - 1];
    const middle = (first + last) >> 1;
    return first < last
      ? [[stretchOf(series, count, first, middle)], [stretchOf(series, count, middle + 1, last)]]
      : [];
  });
}
