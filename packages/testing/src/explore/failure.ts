// What `explore` says when it fails.
import { LATENCY } from '../clock/task-kinds';
import { addNote, combineErrors, notesOn } from '../reports/errors';
import { describeValue, report } from '../reports/misuse';
import { drawTimeline } from '../reports/timeline-chart';
import { formatMs, frameLines, headline } from '../reports/work-list';
import type { Replay } from './replay';
import type { Choice } from './schedule';
import type { Trial } from './trial';

const CHOICES_SHOWN = 10;
const FRAMES_SHOWN = 2;

function describeChoice({ question, extra, timer }: Choice, index: number): string {
  const [kind, min, max] = question.label.split(' ');
  const added = Math.min(extra, question.span);
  const outcome =
    kind === LATENCY
      ? `latency(${min}, ${max}) took ${formatMs(Number(min) + added)} ms${extra === 0 ? ', its minimum' : ''}`
      : `${headline([{ source: timer!.task.source, callback: timer!.task.callback, delay: timer!.delay, origin: undefined }])}: ` +
        (extra === 0 ? 'no jitter' : `${formatMs(added)} ms late`);
  return [`  ${index + 1}. ${outcome}`, ...frameLines(timer?.origin).slice(0, FRAMES_SHOWN)].join('\n');
}

/** Lists the choices in order. Of many, only those that differ from a plain `fakeAsync` run. */
function listChoices(choices: readonly Choice[]): string {
  if (choices.length === 0) return 'The run made no choices.';
  const matters = ({ extra }: Choice): boolean => extra > 0 || choices.length <= CHOICES_SHOWN;
  const shown = [...choices.entries()].filter(([, choice]) => matters(choice)).slice(0, CHOICES_SHOWN);
  const rest = choices.length - shown.length;
  const raised = choices.filter(matters).length - shown.length;
  return [
    'Choices:',
    ...shown.map(([index, choice]) => describeChoice(choice, index)),
    ...(rest > 0 ? [`  (${rest} left out, ${raised || 'none'} of them above the minimum)`] : []),
  ].join('\n');
}

function errorsOf({ failures }: Trial): unknown[] {
  for (const { error, notes } of failures) for (const note of notes) addNote(error, note);
  return failures.map(({ error }) => error);
}

/** The trial's own error, with the schedule told between `intro` and `advice`. */
export function explainFailure(trial: Trial, intro: string, advice: string): unknown {
  const errors = errorsOf(trial);
  const chart = drawTimeline(trial.events, trial.elapsed);
  const note = [intro, listChoices(trial.choices), chart, advice].join('\n\n');
  const last = errors.at(-1);
  // A string can carry nothing. Nor can a frozen error's message, though some engines let its stack be set.
  if (!Object.isFrozen(last)) addNote(last, note);
  if (!notesOn(last).includes(note)) return combineErrors([...errors, report(note)]);
  if (errors.length > 1) return combineErrors(errors);
  // Some reporters print no stack, and without the advice the search would be wasted.
  Reflect.set(last as Error, 'message', `${(last as Error).message}\n\n${intro}\n${advice}`);
  return last;
}

export function replayAdvice(replay: string): string {
  return `To run only this schedule, pass explore() the option\n  replay: '${replay}'`;
}

export const UNREPEATABLE_ADVICE =
  'So the test depends on more than its schedule, and there is nothing to replay. Look for state that ' +
  'outlives a run (hooks run once, not for each run), Math.random(), or real I/O.';

export function misfitFailure(text: string, { count }: Replay, trial: Trial): unknown {
  const made = trial.choices.length;
  const difference =
    made === count
      ? 'the test now makes other choices: a latency() range, a delay or their order has changed'
      : `it holds ${count} choice(s), and the test now makes ${made}`;
  const misfit = report(
    `explore(): the option replay, ${describeValue(text)}, no longer fits the test: ${difference}.`,
    listChoices(trial.choices),
    'Remove the option to search again.',
  );
  return combineErrors([misfit, ...errorsOf(trial)]);
}

export function unfinishedReport(progress: string, choices: readonly Choice[]): Error {
  return report(
    `The test ended while explore() was ${progress}.`,
    listChoices(choices),
    "Raise the test's timeout or lower runs. If the test calls the function from explore() itself, await it.",
  );
}
