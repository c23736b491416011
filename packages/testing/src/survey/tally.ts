// Adds the records of all tests up.
import { SURVEY } from '../base/limits';
import { groupBy } from '../reports/group-by';
import { shortPath } from './paths';
import type { LeakRecord, TestRecord } from './records';

export interface LeakingLine {
  tests: number;
  /** One for each test. */
  leaks: LeakRecord[];
}

export interface SleepingFile {
  file: string;
  sleptMs: number;
}

export interface Tally {
  tests: TestRecord[];
  files: number;
  /** By tests affected. */
  lines: LeakingLine[];
  /** By time to be saved. */
  sleepers: SleepingFile[];
}

export function fileOf({ file }: { file?: string }): string {
  return file === undefined ? '(file unknown)' : shortPath(file);
}

function lineKey({ source, setAt }: LeakRecord): string {
  return setAt ? `${shortPath(setAt.file)}:${setAt.line} ${source}` : source;
}

function leakingLines(tests: TestRecord[]): LeakingLine[] {
  const leaks = tests.flatMap((test) => test.leaks.map((leak) => ({ test, leak })));
  const lines = groupBy(leaks, ({ leak }) => lineKey(leak)).map((group) => ({
    tests: new Set(group.map(({ test }) => test)).size,
    leaks: group.map(({ leak }) => leak),
  }));
  // Workers end in any order, which must not show.
  const key = (line: LeakingLine): string => lineKey(line.leaks[0]!);
  return lines.sort((a, b) => b.tests - a.tests || key(a).localeCompare(key(b), 'en', { numeric: true }));
}

export function tally(tests: TestRecord[]): Tally {
  const files = groupBy(tests, fileOf).map((group) => ({
    file: fileOf(group[0]!),
    sleptMs: group.reduce((sum, test) => sum + test.sleptMs, 0),
  }));
  return {
    tests,
    files: files.length,
    lines: leakingLines(tests),
    sleepers: files
      .filter(({ sleptMs }) => sleptMs >= SURVEY.leastSleepMs)
      .sort((a, b) => b.sleptMs - a.sleptMs),
  };
}
