// What a hunt has found, as `--json` prints it. docs/hunt.md promises these fields.
import { shortPath } from '../survey/paths';
import type { Hunt } from './hunt';
import type { Exemption, Quarry } from './quarry';
import { LATENCIES, type Culprit, type TestRecord } from './records';
import { formatWord } from './word';

const { stripVTControlCharacters } = process.getBuiltinModule('util');

export interface NamedTest {
  readonly name: string;
  readonly file: string | null;
  readonly line: number | null;
}

export interface FragileTest extends NamedTest {
  readonly margin: number;
  readonly blame: readonly Culprit[];
  readonly error: string;
  readonly replay: string;
  readonly confirmed: boolean;
}

export interface Summary {
  readonly seed: number;
  readonly maxLateness: number;
  readonly rounds: number;
  /** Whether every search and every confirmation came to its end. */
  readonly complete: boolean;
  readonly tests: number;
  /** How many held under every schedule that was meant for them. */
  readonly sound: number;
  /** How many have passed so far, but were not searched to the end. */
  readonly unfinished: number;
  readonly fragile: readonly FragileTest[];
  readonly apart: Record<Exemption, readonly NamedTest[]>;
}

function named({ name, file, line }: TestRecord): NamedTest {
  return { name, file: file === undefined ? null : shortPath(file), line: line ?? null };
}

function byPlace(a: NamedTest, b: NamedTest): number {
  return (a.file ?? '').localeCompare(b.file ?? '', 'en') || (a.line ?? 0) - (b.line ?? 0);
}

function describeFinding({ first, finding, isConfirmed }: Quarry, seed: number): FragileTest {
  const { schedule, record } = finding!;
  return {
    ...named(first),
    margin: schedule.late[0]!.series === LATENCIES ? 0 : schedule.ms,
    blame: record.culprits.map((culprit) => ({
      ...culprit,
      lines: culprit.lines.map(({ file, line }) => ({ file: shortPath(file), line })),
    })),
    error: stripVTControlCharacters(record.error!),
    replay: formatWord({ id: record.id, seed, schedule }),
    confirmed: isConfirmed,
  };
}

export function summarize({ quarries, suspects, rounds, options: { seed, maxLateness } }: Hunt): Summary {
  const apart = (reason: Exemption): NamedTest[] =>
    quarries.flatMap(({ exemption, first }) => (exemption === reason ? named(first) : [])).sort(byPlace);
  const passing = quarries.filter(({ exemption, finding }) => !exemption && !finding);
  const unfinished = passing.filter(({ wanted }) => wanted).length;
  return {
    seed,
    maxLateness,
    rounds,
    complete:
      rounds > 0 && unfinished === 0 && suspects.every(({ wanted, isConfirmed }) => !wanted && isConfirmed),
    tests: quarries.length,
    sound: passing.length - unfinished,
    unfinished,
    fragile: suspects
      .map((quarry) => describeFinding(quarry, seed))
      .sort((a, b) => a.margin - b.margin || byPlace(a, b)),
    apart: {
      byHand: apart('byHand'),
      needsRealTime: apart('needsRealTime'),
      failsOnTime: apart('failsOnTime'),
      doesNotRepeat: apart('doesNotRepeat'),
    },
  };
}
