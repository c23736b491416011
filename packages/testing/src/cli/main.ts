// The `tickzone` command.
import { cannotRun, NO_SET_UP_FILE, USAGE } from '../survey/advice';
import { endLike, parseCommand, runCommand, type Command } from './command';
import { readJournals } from '../survey/journal';
import { FOLDER_VARIABLE, type Ending, type TestRecord } from '../survey/records';
import { drawScreen } from '../survey/screen';
import { tally } from '../survey/tally';

const fs = process.getBuiltinModule('fs');
const os = process.getBuiltinModule('os');
const path = process.getBuiltinModule('path');

// As shells have them.
const EXIT_CODES = { misuse: 2, cannotExecute: 126, notFound: 127 };

/** Resolves once the text is out, or its reader has gone, as `head` does. */
function print(stream: NodeJS.WriteStream, text: string): Promise<void> {
  stream.on('error', () => {});
  return new Promise((resolve) => stream.write(`${text}\n`, () => resolve()));
}

async function refuse(text: string, code: number): Promise<Ending> {
  await print(process.stderr, text);
  return { code, signal: null };
}

async function survey(command: Command): Promise<Ending> {
  const folder = fs.mkdtempSync(path.resolve(os.tmpdir(), 'tickzone-survey-'));
  let ending: Ending;
  let tests: TestRecord[];
  try {
    ending = await runCommand(command, { [FOLDER_VARIABLE]: folder });
    tests = readJournals(fs, folder);
  } finally {
    // A worker that outlives the command may add a file meanwhile.
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  if (ending.error) {
    const code = ending.error.code === 'ENOENT' ? EXIT_CODES.notFound : EXIT_CODES.cannotExecute;
    return refuse(cannotRun(command.program, ending.error), code);
  }
  if (!tests.some((test) => test.isSetUp)) await print(process.stderr, `\n${NO_SET_UP_FILE}`);
  else await print(process.stdout, `\n${drawScreen(tally(tests), ending)}`);
  return ending;
}

async function dispatch([name, ...rest]: string[]): Promise<Ending> {
  const flag = name === 'survey' ? rest[0] : name;
  if (flag === '--help' || flag === '-h' || name === 'help') {
    await print(process.stdout, USAGE);
    return { code: 0, signal: null };
  }
  if (name === undefined) return refuse(USAGE, EXIT_CODES.misuse);
  if (name !== 'survey') return refuse(`tickzone has no command "${name}".\n\n${USAGE}`, EXIT_CODES.misuse);
  if (flag !== '--' && flag?.startsWith('-')) {
    const advice = "Put the runner's options after its name.";
    return refuse(`tickzone survey has no option "${flag}". ${advice}\n\n${USAGE}`, EXIT_CODES.misuse);
  }
  const command = parseCommand(flag === '--' ? rest.slice(1) : rest);
  if (command) return survey(command);
  return refuse(`tickzone survey needs the command that runs your tests.\n\n${USAGE}`, EXIT_CODES.misuse);
}

export async function main(args: string[]): Promise<void> {
  endLike(await dispatch(args).catch((error: Error) => refuse(`tickzone survey: ${error.message}`, 1)));
}
