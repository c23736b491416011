// What the hunt prints at its end. However many tests are fragile, it fits one screen.
import { HUNT_SHOWN } from '../base/limits';
import { count } from '../survey/screen';
import { REPLAY_VARIABLE, type Culprit } from './records';
import type { FragileTest, NamedTest, Summary } from './summary';

const INDENT = ' '.repeat(10);

function clip(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return line.length > HUNT_SHOWN.characters ? `${line.slice(0, HUNT_SHOWN.characters - 1)}…` : line;
}

function placeOf({ file, line }: NamedTest): string {
  return [file ?? '(file unknown)', line].filter((part) => part !== null).join(':');
}

function heading(test: FragileTest): string {
  const doubt = test.confirmed ? '' : ', not confirmed';
  return `${`${test.margin} ms`.padStart(INDENT.length - 2)}  ${clip(test.name)}  (${placeOf(test)}${doubt})`;
}

function describeCulprit({ what, count: times, lines }: Culprit): string {
  const places = lines.map(({ file, line }) => `${file}:${line}`);
  return `${times > 1 ? `${times} × ` : ''}${clip(what)}${places.length > 0 ? ` at ${places.join(', from ')}` : ''}`;
}

function paragraph(test: FragileTest, command: string): string[] {
  const others = test.blame.length - HUNT_SHOWN.culprits;
  const details = [
    ...test.blame.slice(0, HUNT_SHOWN.culprits).map((culprit) => `Late: ${describeCulprit(culprit)}`),
    ...(others > 0 ? [`Late: those from ${count(others, 'more place')}`] : []),
    `Fails: ${clip(test.error)}`,
    `${REPLAY_VARIABLE}=${test.replay} ${command}`,
  ];
  return [heading(test), ...details.map((line) => INDENT + line)];
}

function fragileSections({ fragile, maxLateness, complete }: Summary, command: string): string[][] {
  if (fragile.length === 0)
    return [[`No test broke${complete ? '' : ' so far'}, with timers up to ${maxLateness} ms late.`]];
  const brief = fragile.slice(HUNT_SHOWN.paragraphs, HUNT_SHOWN.paragraphs + HUNT_SHOWN.lines);
  const rest = fragile.length - HUNT_SHOWN.paragraphs - HUNT_SHOWN.lines;
  return [
    [`${count(fragile.length, 'fragile test')}, by margin: the least lateness that breaks each.`],
    ...fragile.slice(0, HUNT_SHOWN.paragraphs).map((test) => paragraph(test, command)),
    brief.length > 0
      ? [...brief.map(heading), `${INDENT}${rest > 0 ? `And ${rest} more. ` : ''}--json gives each in full.`]
      : [],
  ];
}

function tallySection({ sound, unfinished, apart }: Summary): string[] {
  const about = (tests: readonly NamedTest[], text: string): [number, string] => [
    tests.length,
    `${text}${tests[0] ? `, first at ${placeOf(tests[0])}` : ''}`,
  ];
  const rows: [number, string][] = [
    [sound, 'held'],
    [unfinished, 'held so far, but the search did not end'],
    [apart.byHand.length, 'advanced fake timers by hand, and kept their exact times'],
    about(apart.needsRealTime, 'could not run on virtual time'),
    about(apart.failsOnTime, 'failed with no lateness'),
    about(apart.doesNotRepeat, 'failed by chance, or only after another test had'),
  ];
  return rows.flatMap(([tests, text]) => (tests > 0 ? `${count(tests, 'test')} ${text}.` : []));
}

/** `command` is the user's, as they would type it. `notes` say how the hunt ended. */
export function drawScreen(summary: Summary, command: string, notes: string[]): string {
  const { tests, rounds, seed } = summary;
  const sections = [
    [`Tickzone hunted through ${count(tests, 'test')} in ${count(rounds, 'round')} (--seed ${seed}).`],
    ...fragileSections(summary, command),
    tallySection(summary),
    notes,
  ];
  return sections
    .filter((rows) => rows.length > 0)
    .map((rows) => rows.join('\n'))
    .join('\n\n');
}
