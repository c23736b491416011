// The `configure` call that lets a surveyed suite pass.
import type { Tally } from './tally';

const WIDTH = 100;
const MOST_ROWS = 8;
const INDENT = '    ';

export interface Suggestion {
  code: string[];
  /** Whether entries name files or folders in place of functions, to fit the screen. */
  widened: boolean;
}

/** The escaped folders and file that an entry from `allowingEntry` names. A package's has none. */
function pathIn(entry: string): string[] {
  return /^\/(?:\^\S+ \.\*)?\\\/(.*?)\$?\/$/.exec(entry)?.[1]!.split('\\/') ?? [];
}

/** An entry for the whole file, or with `up` for the folder so many levels above it. */
function widen(entry: string, up: number): string {
  const parts = pathIn(entry);
  if (parts.length === 0) return entry;
  if (up === 0 || parts.length === 1) return `/\\/${parts.join('\\/')}$/`;
  const folder = parts.slice(0, Math.max(parts.length - up, 1)).join('\\/');
  // Packages have folders of the same names.
  return `/^(?!.*node_modules).*\\/${folder}\\//`;
}

/** One entry a row while they fit, and else as many as a row holds. */
function layOut(entries: string[]): string[] {
  const rows: string[] = [];
  for (const entry of entries) {
    const joined = `${rows.at(-1)} ${entry},`;
    if (entries.length > MOST_ROWS && rows.length > 0 && joined.length <= WIDTH)
      rows[rows.length - 1] = joined;
    else rows.push(`${INDENT}${entry},`);
  }
  return rows;
}

export function suggest({ tests, lines }: Tally): Suggestion {
  // A second `allowLeaks` replaces the first, so it has to repeat it.
  const kept = new Set(tests.flatMap((test) => test.allowed));
  const entries = [...new Set(lines.flatMap((line) => line.leaks.flatMap(({ entry }) => entry ?? [])))];
  const rowsOf = (added: string[]): string[] => layOut([...new Set([...kept, ...added])]);

  const narrowest = rowsOf(entries);
  const depth = Math.max(...entries.map((entry) => pathIn(entry).length));
  let rows = narrowest;
  for (let up = 0; rows.length > MOST_ROWS && up < depth; up++) {
    const wider = rowsOf(entries.map((entry) => widen(entry, up)));
    if (wider.length < rows.length) rows = wider;
  }
  const allowLeaks = rows.length > 0 ? ['  allowLeaks: [', ...rows, '  ],'] : [];
  return {
    code: ['configure({', ...allowLeaks, "  autoAdvance: 'untilTick',", '});'],
    widened: rows !== narrowest,
  };
}
