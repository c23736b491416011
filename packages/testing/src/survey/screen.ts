// What the survey prints once the tests have run. Its findings fit one screen, however large the suite.
import { SURVEY_SHOWN } from '../base/limits';
import { shortPath } from './paths';
import type { Ending, Line, TestRecord } from './records';
import { setUpFile } from './suggestion';
import { fileOf, type LeakingLine, type Tally } from './tally';
import type { Setback, Trial } from './trials';

const { stripVTControlCharacters } = process.getBuiltinModule('util');

const UNDELAYED = /^(?:setImmediate|request)/;

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function duration(ms: number): string {
  return ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

/** The first column is a figure, and goes to the right. */
function table(rows: string[][]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]!.length));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padStart(width(0)) : cell.padEnd(width(column));
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

function place({ file, line }: Line): string {
  return `${shortPath(file)}:${line}`;
}

function leakRow({ tests, leaks }: LeakingLine): string[] {
  const { source, setAt } = leaks[0]!;
  const delays = UNDELAYED.test(source)
    ? []
    : leaks.flatMap(({ delay }) => delay ?? []).sort((a, b) => a - b);
  const span = [...new Set([delays[0], delays.at(-1)].map((delay) => Math.round(delay!)))].join(' to ');
  const [caller] = leaks.flatMap(({ calledAt }) => (calledAt ? place(calledAt) : [])).sort();
  const details = [
    delays.length > 0 ? `${source} ${span} ms` : source,
    setAt?.name && `in ${setAt.name}`,
    caller && `for ${caller}`,
  ];
  return [
    count(tests, 'test'),
    setAt ? place(setAt) : '(no stack recorded)',
    details.filter(Boolean).join(' '),
  ];
}

function leakSection({ tests, lines }: Tally): string[] {
  if (lines.length === 0) return ['No test leaks a timer.'];
  const affected = tests.filter((test) => test.leaks.length > 0).length;
  const rest = lines.length - SURVEY_SHOWN.lines;
  return [
    `Lines that leak timers, by tests affected (${count(affected, 'test')} in all):`,
    ...table(lines.slice(0, SURVEY_SHOWN.lines).map(leakRow)),
    ...(rest > 0 ? [`  and ${count(rest, 'more line')}`] : []),
  ];
}

function sleepSection({ sleepers }: Tally): string[] {
  if (sleepers.length === 0) return ['No file really sleeps.'];
  const total = (files: Tally['sleepers']): string =>
    duration(files.reduce((sum, file) => sum + file.sleptMs, 0));
  const rest = sleepers.slice(SURVEY_SHOWN.files);
  return [
    `Files that really sleep, by time to be saved (${total(sleepers)} in all):`,
    ...table(sleepers.slice(0, SURVEY_SHOWN.files).map(({ file, sleptMs }) => [duration(sleptMs), file])),
    ...(rest.length > 0 ? [`  and ${total(rest)} in ${count(rest.length, 'more file')}`] : []),
  ];
}

function oneLine(text: string, length: number): string {
  const line = stripVTControlCharacters(text).trim().replace(/\s+/g, ' ');
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}

/** What the set-up file does not settle. */
function caveats({ tests }: Tally, { code, signal }: Ending): string[] {
  const about = (
    isAffected: (test: TestRecord) => unknown,
    text: (first: TestRecord) => string,
  ): string[] => {
    const affected = tests.filter(isAffected).sort((a, b) => fileOf(a).localeCompare(fileOf(b), 'en'));
    const [first] = affected;
    return first ? [`In ${count(affected.length, 'test')}, first in ${fileOf(first)}, ${text(first)}`] : [];
  };
  return [
    ...about(
      (test) => test.rejection !== undefined,
      (test) => `nothing handles a rejection, which will fail: ${oneLine(test.rejection!, 60)}`,
    ),
    ...about(
      (test) => test.leaks.some((leak) => leak.entry === undefined),
      () => "a leak has no stack. Set stacks: 'all' and survey again.",
    ),
    ...about(
      (test) => test.unchecked,
      () => "leaks: 'ignore' or realTimerLeaks: false hides leaks.",
    ),
    ...(signal ? [`The command was stopped by ${signal}. Only the tests that had ended are counted.`] : []),
    ...(code ? [`The command failed with exit code ${code}. What a failed test leaks gets no entry.`] : []),
  ];
}

function setbackSection(heading: string, setbacks: readonly Setback[]): string[] {
  const rows = setbacks.flatMap(({ file, name, error }) => [
    name === undefined ? `  ${file}` : `  ${file}, in "${oneLine(name, 100)}"`,
    `    ${oneLine(error, 140)}`,
  ]);
  return rows.length > 0 ? [heading, ...rows] : [];
}

function introduction({ result, setbacks }: Trial): string {
  if (result === 'holds')
    return 'In a trial with this set-up file, each file passed as many tests as before.';
  if (result === 'untried')
    return 'This set-up file has had no trial as it stands, so tests may fail with it.';
  return setbacks.length > 0
    ? 'This set-up file settles all but those failures.'
    : 'In a trial with this set-up file no test did worse, but the command failed. Run it to see why.';
}

export function drawScreen(findings: Tally, ending: Ending, trial: Trial): string {
  const sections = [
    [
      `Tickzone surveyed ${count(findings.tests.filter(({ kind }) => kind === 'test').length, 'test')} in ${count(findings.files, 'file')}.`,
    ],
    leakSection(findings),
    sleepSection(findings),
    caveats(findings, ending),
    setbackSection('Files that stay on real time, because they fail on the clock:', trial.reasons),
    setbackSection('Files that fail with the set-up file, even on real time:', trial.setbacks),
    [introduction(trial)],
    setUpFile(trial.plan, findings.tests[0]?.runner),
  ];
  return sections
    .filter((rows) => rows.length > 0)
    .map((rows) => rows.join('\n'))
    .join('\n\n');
}
