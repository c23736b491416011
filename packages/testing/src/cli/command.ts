// Runs the user's test command as their shell would have.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import spawn from 'cross-spawn';
import type { Ending } from '../survey/records';
import { relaySignals } from './signals';

const fs = process.getBuiltinModule('fs');
const os = process.getBuiltinModule('os');
const path = process.getBuiltinModule('path');

const ASSIGNMENT = /^([A-Za-z_]\w*)=([^]*)$/;

/** A program with its arguments, or one line for the shell. */
export interface Command {
  program: string;
  args: string[];
  shell: boolean;
  /** The `NAME=value` words that came first. */
  variables: Record<string, string>;
}

/** Reads `jest -i`, `CI=1 jest` and, as one word, `"tsc && mocha"`. Returns nothing if no program is named. */
export function parseCommand(words: string[]): Command | undefined {
  const [first = ''] = words;
  if (words.length === 1 && /[\s;&|]/.test(first.trim()) && !fs.existsSync(first))
    return { program: first, args: [], shell: true, variables: {} };

  const start = words.findIndex((word) => !ASSIGNMENT.test(word));
  if (start < 0 || words[start]!.trim() === '') return undefined;
  const variables = Object.fromEntries(words.slice(0, start).map((word) => ASSIGNMENT.exec(word)!.slice(1)));
  const [program, ...args] = words.slice(start) as [string, ...string[]];
  return { program, args, shell: false, variables };
}

/** Each `node_modules/.bin` from the working folder up. */
export function projectBins(): string[] {
  const folders: string[] = [];
  for (let folder = process.cwd(); ; folder = path.dirname(folder)) {
    folders.push(path.join(folder, 'node_modules', '.bin'));
    if (folder === path.dirname(folder)) return folders;
  }
}

/** The project's own commands come first, as in an npm script, however we were started. */
function searchPath(): Record<string, string> {
  const name = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  return { [name]: [...projectBins(), process.env[name]].filter(Boolean).join(path.delimiter) };
}

/** Starts the command with `variables` added to its environment. */
export function startCommand(
  command: Command,
  variables: Record<string, string>,
  options: SpawnOptions,
): ChildProcess {
  const env = { ...process.env, ...searchPath(), ...command.variables, ...variables };
  return spawn(command.program, command.args, { ...options, env, shell: command.shell });
}

export function endingOf(child: ChildProcess): Promise<Ending> {
  return new Promise((resolve) => {
    child.on('error', (error: NodeJS.ErrnoException) => {
      // A signal that cannot be sent is an error too, and the command runs on.
      if (error.syscall !== 'kill') resolve({ code: null, signal: null, error });
    });
    child.on('exit', (code, signal) => resolve({ code, signal }));
  });
}

/** Runs the command on this terminal. Signals to us go to it. */
export async function runCommand(command: Command, variables: Record<string, string>): Promise<Ending> {
  const stopRelaying = relaySignals((signal) => child.kill(signal));
  const child = startCommand(command, variables, { stdio: 'inherit' });
  const ending = await endingOf(child);
  stopRelaying();
  return ending;
}

/** Ends this process as the command ended. A shell's loop stops at Ctrl-C only if it sees the signal. */
export function endLike({ code, signal }: Ending): void {
  process.exitCode = signal ? 128 + os.constants.signals[signal] : (code ?? 1);
  // Any other signal would make Node dump its core or start its debugger.
  if (signal !== 'SIGINT' && signal !== 'SIGTERM' && signal !== 'SIGHUP' && signal !== 'SIGKILL') return;
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}
