// The entries of `allowLeaks` that cover what the runs of a survey have found.
import { SURVEY } from '../base/limits';
import { groupBy } from '../reports/group-by';
import type { TestRecord } from './records';

/** An entry as source text, which is how the survey keeps it. */
export function sourceOf(entry: string | RegExp): string {
  return typeof entry === 'string' ? `'${entry}'` : String(entry);
}

export function parseEntry(source: string): string | RegExp {
  const end = source.lastIndexOf(source[0]!);
  return source.startsWith('/')
    ? new RegExp(source.slice(1, end), source.slice(end + 1))
    : source.slice(1, end);
}

/** `runs` has the tests of each run, the first run first. */
export function entriesFor(runs: readonly (readonly TestRecord[])[]): string[] {
  const leaks = runs.flatMap((tests, run) =>
    tests.flatMap((test) => test.leaks.filter(({ entry }) => entry).map((leak) => ({ ...leak, run }))),
  );
  const found = groupBy(leaks, (leak) => leak.anyDelayEntry!).flatMap((ofLine) => {
    const byEntry = groupBy(ofLine, (leak) => leak.entry!).map(([first]) => first!);
    // A delay that only a later run has shown is likely to be random, or to be worked out from the time.
    const varies = byEntry.length > SURVEY.delaysListed || byEntry.some(({ run }) => run > ofLine[0]!.run);
    return varies ? ofLine[0]!.anyDelayEntry! : byEntry.map((leak) => leak.entry!);
  });
  // A second `allowLeaks` replaces the first, so it has to repeat it.
  const kept = runs[0]!.flatMap((test) => test.allowed);
  // Workers end in any order, which must not show.
  return [...new Set([...kept, ...found.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))])];
}
