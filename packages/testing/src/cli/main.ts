// The `tickzone` command.
import { USAGE as SURVEY_USAGE } from '../survey/advice';
import { endLike, parseCommand } from './command';
import { hunt } from './hunt';
import { HUNT_USAGE, parseHuntOptions } from './hunt-options';
import { EXIT_CODES, print, refuse } from './output';
import { survey } from './survey';
import type { Ending } from '../survey/records';

const USAGE = `${SURVEY_USAGE}\n\n${HUNT_USAGE}`;

function refuseNoCommand(name: string, usage: string): Promise<Ending> {
  return refuse(`tickzone ${name} needs the command that runs your tests.\n\n${usage}`, EXIT_CODES.misuse);
}

function startSurvey(given: string[]): Promise<Ending> {
  const once = given[0] === '--once';
  const words = given.slice(once ? 1 : 0);
  const [flag] = words;
  if (flag !== '--' && flag?.startsWith('-')) {
    const advice = "Put the runner's options after its name.";
    return refuse(`tickzone survey has no option "${flag}". ${advice}\n\n${SURVEY_USAGE}`, EXIT_CODES.misuse);
  }
  const command = parseCommand(flag === '--' ? words.slice(1) : words);
  return command ? survey(command, once) : refuseNoCommand('survey', SURVEY_USAGE);
}

function startHunt(words: string[]): Promise<Ending> {
  const parsed = parseHuntOptions(words);
  if (typeof parsed === 'string')
    return refuse(`tickzone hunt ${parsed}\n\n${HUNT_USAGE}`, EXIT_CODES.misuse);
  const [options, rest] = parsed;
  const command = parseCommand(rest);
  return command ? hunt(command, options) : refuseNoCommand('hunt', HUNT_USAGE);
}

const COMMANDS = new Map([
  ['survey', { start: startSurvey, usage: SURVEY_USAGE }],
  ['hunt', { start: startHunt, usage: HUNT_USAGE }],
]);

async function dispatch([name, ...rest]: string[]): Promise<Ending> {
  const command = COMMANDS.get(name!);
  const flag = command ? rest[0] : name;
  if (flag === '--help' || flag === '-h' || name === 'help') {
    await print(process.stdout, command?.usage ?? USAGE);
    return { code: 0, signal: null };
  }
  if (command) return command.start(rest);
  return refuse(
    name === undefined ? USAGE : `tickzone has no command "${name}".\n\n${USAGE}`,
    EXIT_CODES.misuse,
  );
}

export async function main(args: string[]): Promise<void> {
  endLike(await dispatch(args).catch((error: Error) => refuse(`tickzone ${args[0]}: ${error.message}`, 1)));
}
