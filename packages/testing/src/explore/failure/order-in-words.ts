// Says which order broke a test: "the reply from search.ts:8 came after the one from search.ts:14".
import { EXPLORE_SHOWN } from '../../base/limits';
import { LATENCY } from '../../clock/task-kinds';
import type { VirtualTimer } from '../../clock/virtual-timer';
import { isLibrary } from '../../reports/frames';
import { plainText } from '../../reports/misuse';
import { formatMs } from '../../reports/work-list';
import type { Contrast, Reversal } from './contrast';
import type { Subject } from '../run/schedule';
import type { Trial } from '../run/trial';

const FILE_AND_LINE = /([^\\/(\s@]+?)(?:\?[^:]*)?:(\d+)(?::\d+)?\)?$/;

const NOUNS: Record<string, (delay: string) => string> = {
  [LATENCY]: () => 'reply',
  setTimeout: (delay) => `${delay} ms timeout`,
  setInterval: (delay) => `round of the ${delay} ms interval`,
  setImmediate: () => 'immediate',
  requestAnimationFrame: () => 'frame',
  requestIdleCallback: () => 'idle callback',
};

function nounFor(subject: Subject): string {
  if (typeof subject === 'number') return `end of the ${formatMs(subject)} ms tick`;
  const { task, delay } = subject;
  return NOUNS[task.source]?.(formatMs(delay)) ?? task.source;
}

/** The user's lines that led to the wait, innermost first. */
function linesOf(subject: Subject): string[] {
  const frames = typeof subject === 'number' ? [] : (subject.origin?.blame ?? []);
  const own = frames.filter((frame) => !isLibrary(frame));
  return (own.length > 0 ? own : frames).flatMap(
    (frame) => FILE_AND_LINE.exec(frame)?.slice(1).join(':') ?? [],
  );
}

function titleOf(subject: Subject, { choices }: Trial): string | undefined {
  return choices.find(({ timer }) => timer === subject)?.wait?.title;
}

/** Where `subject` came from, in enough detail to tell it from `other`. */
function sourceOf(subject: Subject, other: Subject, trial: Trial): string {
  if (typeof subject === 'number') return '';
  const title = titleOf(subject, trial);
  if (title && title !== titleOf(other, trial)) return ` to ${plainText(title)}`;
  const [lines, otherLines] = [linesOf(subject), linesOf(other)];
  const from = lines.length > 0 ? ` from ${lines[0]}` : '';
  if (from && (lines[0] !== otherLines[0] || nounFor(subject) !== nounFor(other))) return from;
  const caller = lines.find((line, depth) => line !== otherLines[depth]);
  if (caller) return `${from} (called at ${caller})`;
  const index = trial.choices.findIndex(({ timer }) => timer === (subject as VirtualTimer));
  return index < 0 ? from : `${from} (choice ${index + 1})`;
}

function isReply(subject: Subject): boolean {
  return typeof subject !== 'number' && subject.task.source === LATENCY;
}

function describeReversal({ early, late }: Reversal, trial: Trial): string {
  const [first, second] = [trial.subjectOf(early), trial.subjectOf(late)];
  // A timer that never ran may have been cancelled, and then came after nothing.
  const [subject, relation, other] =
    late.place === Infinity && !isReply(second) ? [first, 'before', second] : [second, 'after', first];
  const otherSource = sourceOf(other, subject, trial);
  const otherNoun = nounFor(other) === nounFor(subject) && otherSource ? 'one' : nounFor(other);
  return `the ${nounFor(subject)}${sourceOf(subject, other, trial)} came ${relation} the ${otherNoun}${otherSource}`;
}

/** Whether a wait that would be named has no stack. */
export function lacksOrigins(contrast: Contrast, trial: Trial): boolean {
  return contrast
    .reversals(EXPLORE_SHOWN.reversals)
    .flatMap(({ early, late }) => [trial.subjectOf(early), trial.subjectOf(late)])
    .some((subject) => typeof subject !== 'number' && !subject.origin);
}

/** For a failure whose very order has passed too. */
export function describeInnocentOrder({ random }: Trial): string {
  const cause = `${random === undefined ? '' : 'Math.random() or '}the lengths of the waits`;
  return `The same order passed in another run, so the failure depends on ${cause}.`;
}

/** A paragraph, or nothing if there is no passing run to compare with. */
export function describeOrder(contrast: Contrast, trial: Trial): string {
  const lines = contrast
    .reversals(EXPLORE_SHOWN.reversals)
    .map((reversal) => `  ${describeReversal(reversal, trial)}`);
  if (lines.length === 0) return '';
  const rest = contrast.distance - lines.length;
  return ['The order that broke it, against the nearest that passes:', ...lines]
    .concat(rest > 0 ? [`  and ${rest} more pair(s) were reversed`] : [])
    .join('\n');
}
