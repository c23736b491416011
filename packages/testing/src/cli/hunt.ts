// `tickzone hunt`, from its options to its exit code.
import { HUNT, SHOWN } from '../base/limits';
import { Hunt } from '../hunt/hunt';
import { FOLDER_VARIABLE, REPLAY_VARIABLE, type Plan, type TestRecord } from '../hunt/records';
import { drawScreen } from '../hunt/screen';
import { summarize } from '../hunt/summary';
import { noSetUpFile } from '../survey/advice';
import type { Ending } from '../survey/records';
import { count } from '../survey/screen';
import { projectBins, type Command } from './command';
import type { HuntOptions } from './hunt-options';
import { CLEAR_LINE, EXIT_CODES, print, refuse, refuseCommand } from './output';
import { CommandRounds } from './rounds';
import { SIGNALS } from './signals';

function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** The command as a shell would take it after `NAME=value`. */
function commandLine({ program, args, shell, variables }: Command): string {
  if (shell) return `npx -c ${quote(program)}`;
  const assignments = Object.entries(variables).map(([name, value]) => `${name}=${quote(value)}`);
  return [...assignments, ...(isOfProject(program) ? ['npx'] : []), ...[program, ...args].map(quote)].join(
    ' ',
  );
}

/** Whether the hunt found `program` in a `node_modules/.bin`, where the user's shell does not look. */
function isOfProject(program: string): boolean {
  const [fs, path] = [process.getBuiltinModule('fs'), process.getBuiltinModule('path')];
  return (
    program === path.basename(program) &&
    projectBins().some((folder) => fs.existsSync(path.join(folder, program)))
  );
}

function showProgress({ rounds, quarries, suspects }: Hunt): void {
  const searching = quarries.filter(({ wanted }) => wanted).length;
  const stage = searching > 0 ? `${count(searching, 'test')} left to search` : 'confirming';
  const state = rounds === 0 ? 'every timer on time' : `${suspects.length} fragile so far, ${stage}`;
  process.stderr.write(`${CLEAR_LINE}Round ${rounds + 1}: ${state}`);
}

export async function hunt(command: Command, options: HuntOptions): Promise<Ending> {
  // A replay would take the place of the hunt.
  delete process.env[REPLAY_VARIABLE];
  const rounds = new CommandRounds<Plan, TestRecord>(command, {
    variable: FOLDER_VARIABLE,
    deadline: options.timeBudget * 1000,
    hungAfter: (firstMs) => HUNT.hungMs + HUNT.hungFactor * firstMs,
  });
  const search = new Hunt(rounds, options);
  let signal: NodeJS.Signals | undefined;
  const interrupt = (received: NodeJS.Signals): void => {
    signal ??= received;
    rounds.stop();
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  if (process.stderr.isTTY) rounds.onRound = () => showProgress(search);
  await search.run();
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);

  const { ending, output } = rounds.first!;
  if (ending.error) return refuseCommand('hunt', command, ending.error);
  const summary = summarize(search);
  if (summary.rounds > 0 && summary.tests === 0) {
    const tail = output.trimEnd().split('\n').slice(-SHOWN.outputLines).join('\n');
    return refuse(`${tail}\n\n${noSetUpFile('hunt', FOLDER_VARIABLE)}`.trim(), EXIT_CODES.misuse);
  }

  const { minMargin, json } = options;
  const below = summary.fragile.filter(({ margin }) => margin < minMargin).length;
  const hasOtherFailure = ending.code && search.quarries.every(({ first }) => first.error === undefined);
  const notes = [
    signal && `The hunt was stopped by ${signal}.`,
    rounds.ranOutOfTime && !summary.complete && 'The time budget ran out.',
    hasOtherFailure &&
      `The command exited with ${ending.code} though no test failed. A file that does not load is not hunted.`,
    below > 0 && `${count(below, 'test')} fell below --min-margin ${minMargin}.`,
  ].filter((note) => typeof note === 'string');
  await print(
    process.stdout,
    json ? JSON.stringify(summary, null, 2) : drawScreen(summary, commandLine(command), notes),
  );
  return signal ? { code: null, signal } : { code: below > 0 ? 1 : 0, signal: null };
}
