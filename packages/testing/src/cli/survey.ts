// `tickzone survey`: one run of the command that the user sees, the trials of its suggestion, and the screen.
import { SURVEY } from '../base/limits';
import { noSetUpFile } from '../survey/advice';
import { readJournals, RECORDS_FOLDER } from '../survey/journal';
import { FOLDER_VARIABLE, type Ending, type Plan, type SurveyRecord } from '../survey/records';
import { drawScreen } from '../survey/screen';
import { tally } from '../survey/tally';
import { testsOf, tryOut, untried, type Run, type Trial } from '../survey/trials';
import { runCommand, type Command } from './command';
import { CLEAR_LINE, print, refuseCommand } from './output';
import { CommandRounds } from './rounds';
import { SIGNALS } from './signals';

const fs = process.getBuiltinModule('fs');
const os = process.getBuiltinModule('os');
const path = process.getBuiltinModule('path');

async function runVisibly(command: Command): Promise<Run> {
  const folder = fs.mkdtempSync(path.resolve(os.tmpdir(), 'tickzone-survey-'));
  const records = path.join(folder, RECORDS_FOLDER);
  try {
    fs.mkdirSync(records);
    const ending = await runCommand(command, { [FOLDER_VARIABLE]: folder });
    return { ending, records: readJournals<SurveyRecord>(fs, records) };
  } finally {
    // A worker that outlives the command may add a file meanwhile.
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** `firstMs` is how long the first run took. */
async function runTrials(command: Command, first: Run, firstMs: number, stop: AbortSignal): Promise<Trial> {
  const hungMs = SURVEY.hungMs + SURVEY.hungFactor * firstMs;
  const rounds = new CommandRounds<Plan, SurveyRecord>(command, {
    variable: FOLDER_VARIABLE,
    deadline: performance.now() + SURVEY.hungTrials * hungMs,
    hungAfter: () => hungMs,
  });
  stop.addEventListener('abort', () => rounds.stop());
  const show = (text: string): unknown => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
  let count = 0;
  const trial = await tryOut(first, async (plan) => {
    show(
      `Trying a set-up file on virtual time, run ${++count} of at most ${SURVEY.trials}. Ctrl-C ends that.`,
    );
    const records = await rounds.run(plan);
    return records && { records, ending: rounds.ending! };
  });
  show('');
  return trial;
}

/** With `once` there are no trials. It ends as the first run did, unless it is interrupted later. */
export async function survey(command: Command, once: boolean): Promise<Ending> {
  // A runner may end with a plain exit code after Ctrl-C, so its ending does not tell.
  const interruption = new AbortController();
  for (const signal of SIGNALS) process.on(signal, () => interruption.abort(signal));
  const { signal: stop } = interruption;

  const startedAt = performance.now();
  const first = await runVisibly(command);
  const [{ ending }, tests] = [first, testsOf(first)];
  if (ending.error) return refuseCommand('survey', command, ending.error);
  if (!tests.some((test) => test.isSetUp)) {
    await print(process.stderr, `\n${noSetUpFile('survey', FOLDER_VARIABLE)}`);
    return ending;
  }

  const hasTrials = !once && !ending.signal && !stop.aborted;
  const trial = hasTrials
    ? await runTrials(command, first, performance.now() - startedAt, stop)
    : untried(first);
  await print(process.stdout, `\n${drawScreen(tally(tests), ending, trial)}`);
  return hasTrials && stop.aborted ? { code: null, signal: stop.reason as NodeJS.Signals } : ending;
}
