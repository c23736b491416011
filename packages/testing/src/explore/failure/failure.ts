// What `explore` says when it fails.
import { EXPLORE_SHOWN } from '../../base/limits';
import { addNote, combineErrors, notesOn } from '../../reports/errors';
import { describeValue, plainText, report } from '../../reports/misuse';
import { drawTimeline } from '../../reports/timeline-chart';
import { formatMs, frameLines, headline, listWork, type Work } from '../../reports/work-list';
import type { Stray } from '../choices/strays';
import { aboutReplay, type Replay } from '../run/replay';
import type { Choice } from '../run/schedule';
import type { Trial } from '../run/trial';

function whatCameOf({ question, extra, timer, wait, outcome }: Choice): string {
  if (outcome)
    return `choose(${describeValue(outcome.title)}) gave ${outcome.value}${extra === 0 ? ', its first value' : ''}`;
  const added = Math.min(extra, question.span);
  if (wait) {
    const { min, max, title, isReply } = wait;
    const call = `${title === undefined ? '' : `${plainText(title)}: `}${isReply ? 'the reply' : `latency(${min}, ${max})`}`;
    return `${call} took ${formatMs(min + added)} ms${extra === 0 ? ', its minimum' : ''}`;
  }
  const { task, delay } = timer!;
  const name = headline([{ source: task.source, callback: task.callback, delay, origin: undefined }]);
  return `${name}: ${extra === 0 ? 'no jitter' : `${formatMs(added)} ms late`}`;
}

function describeChoice(choice: Choice, index: number): string {
  const frames = frameLines((choice.timer ?? choice.outcome)?.origin).slice(0, EXPLORE_SHOWN.frames);
  return [`  ${index + 1}. ${whatCameOf(choice)}`, ...frames].join('\n');
}

/** Lists the choices in order. Of many, only those that differ from a plain `fakeAsync` run. */
function listChoices(choices: readonly Choice[]): string {
  if (choices.length === 0) return 'The run made no choices.';
  const matters = ({ extra }: Choice): boolean => extra > 0 || choices.length <= EXPLORE_SHOWN.choices;
  const shown = [...choices.entries()]
    .filter(([, choice]) => matters(choice))
    .slice(0, EXPLORE_SHOWN.choices);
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

/** A paragraph with each `choose` that did not give its first value, if there is one. */
function listOutcomes(choices: readonly Choice[]): string[] {
  const lines = choices.flatMap(({ outcome, extra }) =>
    outcome && extra > 0 ? `  ${plainText(outcome.title)}: ${outcome.value}` : [],
  );
  return lines.length > 0
    ? [['The outcomes that led to it:', ...lines.slice(0, EXPLORE_SHOWN.choices)].join('\n')]
    : [];
}

/** The trial's own error, with the schedule told between `opening` and `advice`. */
export function explainFailure(trial: Trial, opening: string, advice: string): unknown {
  const intro = [opening, ...listOutcomes(trial.choices)].join('\n\n');
  const errors = errorsOf(trial);
  const chart = drawTimeline(trial.events, trial.elapsed);
  const note = [intro, listChoices(trial.choices), chart, advice].join('\n\n');
  const last = errors.at(-1);
  // A string can carry nothing. Nor can a frozen error's message, though some engines let its stack be set.
  if (!Object.isFrozen(last)) addNote(last, note);
  if (!notesOn(last).includes(note)) return combineErrors([...errors, report(note)]);
  if (errors.length > 1) return combineErrors(errors);
  // Some reporters print no stack, and without the advice the search would be wasted.
  const message = String((last as Error).message);
  if (!message.includes(note)) Reflect.set(last as Error, 'message', `${message}\n\n${intro}\n\n${advice}`);
  return last;
}

export function replayAdvice(replay: string): string {
  return `To run only this schedule, pass explore() the option\n  replay: '${replay}'`;
}

export const UNREPEATABLE_ADVICE =
  'So the test depends on more than its schedule, and there is nothing to replay. Look for state that ' +
  "outlives a run (hooks run once, unless hooks is 'eachRun'), random numbers from crypto, or real I/O.";

export function misfitFailure(text: string, { count }: Replay, trial: Trial): unknown {
  const made = trial.choices.length;
  const difference =
    made === count
      ? 'the test now makes other choices: a latency() range, a choose(), a delay or their order has changed'
      : `it holds ${count} choice(s), and the test now makes ${made}`;
  const misfit = report(
    `${aboutReplay(text)} no longer fits the test: ${difference}.`,
    listChoices(trial.choices),
    'Remove the option to search again.',
  );
  return combineErrors([misfit, ...errorsOf(trial)]);
}

const NARROWING =
  'To narrow the test, start fewer waits at once, give those that do not matter one length, as in ' +
  'latency(5, 5), make ranges overlap less, or lower jitter. Or give runs a number, to try only that many.';

export function unfinishedReport(progress: string, choices: readonly Choice[], wantsAll: boolean): Error {
  const advice = wantsAll
    ? `With runs: 'all' the test's timeout has to cover every order. ${NARROWING}`
    : "Raise the test's timeout or lower runs.";
  return report(
    `The test ended while explore() was ${progress}.`,
    listChoices(choices),
    `${advice} If the test calls the function from explore() itself, await it.`,
  );
}

/** `timeBudget` is given where it was the time that ran out, and not the count. */
export function tooManyOrdersReport(
  runs: number,
  orders: number,
  choices: readonly Choice[],
  timeBudget: number | undefined,
): Error {
  const [limit, option] =
    timeBudget === undefined ? [`${runs} runs`, 'maxRuns'] : [`${timeBudget} ms`, 'timeBudget'];
  return report(
    `explore() with runs: 'all' reached its limit of ${limit}. It ran ${orders} orders, which passed, ` +
      `and there are more. The last run made ${choices.length} choice(s).`,
    `${NARROWING} The option ${option} raises the limit.`,
  );
}

/** Why the runs so far do not tell which orders there are. */
export type Obstacle = 'state' | 'random' | 'clock' | 'advance';

const OBSTACLES: Record<Obstacle, string> = {
  state:
    'The body does not repeat itself: one schedule started different waits in two runs. Look for state that ' +
    "outlives a run (hooks run once, unless hooks is 'eachRun'), random numbers from crypto, or real I/O.",
  random:
    'The body does not repeat itself: its waits depend on Math.random(), which gives each run other numbers. ' +
    'Pass the option random, such as random: 1, to run every order for one sequence of them.',
  clock:
    'The body does not repeat itself: the same order led to different waits when only the lengths changed. ' +
    'It may work out a delay from Date.now() or performance.now(), as a throttle does.',
  advance:
    "The clock moved in a way that the search cannot follow, as it does for Sinon's jump() and for a long " +
    'chain of zero delays.',
};

function noProof(runs: number, orders: number): string {
  return (
    `explore() with runs: 'all' cannot tell whether it has run every order. Its ${runs} runs passed, ` +
    `and had ${orders} order(s).`
  );
}

const WITHOUT_PROOF = 'To search without a proof, give runs a number.';

export function unprovableReport(
  obstacle: Obstacle,
  runs: number,
  orders: number,
  choices: readonly Choice[],
): Error {
  return report(
    noProof(runs, orders),
    OBSTACLES[obstacle],
    choices.length > 0 ? `This run showed it. ${listChoices(choices)}` : '',
    WITHOUT_PROOF,
  );
}

export function strayWarning({ call, origin }: Stray): string {
  return [
    [`explore() could not vary ${call}.`, ...frameLines(origin).slice(0, EXPLORE_SHOWN.frames)].join('\n'),
    "It varies only what is on the clock of a run. Start a server, a queue or a latency() inside the body, or in a beforeEach with hooks: 'eachRun', and not in realTime(). Start a mock of the network before the body.",
  ].join('\n\n');
}

export function strayReport(stray: Stray, runs: number, orders: number): Error {
  return report(noProof(runs, orders), strayWarning(stray), WITHOUT_PROOF);
}

export function realRivalWarning(timer: Work): string {
  return [
    "A body under explore() with runs: 'all' waits on real time while other waits are pending. The clock stands " +
      'still meanwhile, so none of those ever ends first, and the search is not complete.',
    listWork([timer]),
    'Set the timer outside realTime().',
  ].join('\n\n');
}

export const DRAWS_WARNING =
  "A body under explore() with runs: 'all' calls Math.random(). Every order that it showed has passed, but other " +
  'numbers may lead to others, so the search is not complete. Pass the option random, such as random: 1, to fix them.';
