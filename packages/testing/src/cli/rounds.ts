// Runs the user's command again and again with its output put away, for a hunt's rounds and a survey's trials.
import { PLAN_FILE, readJournals, RECORDS_FOLDER } from '../survey/journal';
import type { Ending } from '../survey/records';
import { endingOf, startCommand, type Command } from './command';

const { spawnSync } = process.getBuiltinModule('child_process');
const fs = process.getBuiltinModule('fs');
const os = process.getBuiltinModule('os');
const path = process.getBuiltinModule('path');

const HAS_GROUPS = process.platform !== 'win32';

/** Ends the command with all its workers. They share a process group that is theirs alone. */
function killTree(pid: number): void {
  try {
    if (HAS_GROUPS) process.kill(-pid, 'SIGKILL');
    else spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  } catch {
    // They have all ended.
  }
}

export interface RoundsOptions {
  /** The environment variable that names a round's folder. */
  readonly variable: string;
  /** A time of `performance.now()`, at which all rounds end. */
  readonly deadline: number;
  /** After how many milliseconds a round counts as hung, given those that the first took, or `Infinity` in that one. */
  hungAfter(firstMs: number): number;
}

export class CommandRounds<Plan, Entry> {
  /** How the first round ended, and what it printed. */
  first: { ending: Ending; output: string; ms: number } | undefined = undefined;
  /** How the latest round ended. */
  ending: Ending | undefined = undefined;
  /** Called as each round begins. */
  onRound: (() => void) | undefined = undefined;
  /** Whether the time budget has cut the rounds short. */
  ranOutOfTime = false;
  private isStopped = false;
  private kill: (() => void) | undefined = undefined;
  private latestMs = 0;

  constructor(
    private readonly command: Command,
    private readonly options: RoundsOptions,
  ) {}

  hasTimeFor(count: number): boolean {
    const hasTime = performance.now() + count * this.latestMs < this.options.deadline;
    this.ranOutOfTime ||= !hasTime;
    return hasTime;
  }

  /** Ends the round that is under way, and lets no other begin. */
  stop(): void {
    this.isStopped = true;
    this.kill?.();
  }

  async run(plan: Plan): Promise<Entry[] | undefined> {
    if (this.isStopped) return undefined;
    this.onRound?.();
    const folder = fs.mkdtempSync(path.resolve(os.tmpdir(), 'tickzone-round-'));
    const [records, log] = [path.join(folder, RECORDS_FOLDER), path.join(folder, 'output')];
    try {
      fs.mkdirSync(records);
      fs.writeFileSync(path.join(folder, PLAN_FILE), JSON.stringify(plan));
      const startedAt = performance.now();
      const ending = (this.ending = await this.runCommand(folder, log));
      const ms = (this.latestMs = performance.now() - startedAt);
      // A suite may have emptied the temporary folder.
      this.first ??= { ending, ms, output: fs.existsSync(log) ? fs.readFileSync(log, 'utf8') : '' };
      return this.isStopped ? undefined : readJournals<Entry>(fs, records);
    } finally {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  private async runCommand(folder: string, log: string): Promise<Ending> {
    const output = fs.openSync(log, 'w');
    const child = startCommand(
      this.command,
      { [this.options.variable]: folder },
      { stdio: ['ignore', output, output], detached: HAS_GROUPS },
    );
    fs.closeSync(output);
    const kill = (this.kill = () => void (child.pid && killTree(child.pid)));
    const after = (ms: number, callback: () => void): NodeJS.Timeout | undefined =>
      ms < Infinity ? setTimeout(callback, ms) : undefined;
    const timers = [
      // The tests that had ended still count, and the one that hung has failed.
      after(this.options.hungAfter(this.first?.ms ?? Infinity), kill),
      after(Math.max(0, this.options.deadline - performance.now()), () => {
        this.ranOutOfTime = true;
        this.stop();
      }),
    ];
    const ending = await endingOf(child);
    timers.forEach(clearTimeout);
    this.kill = undefined;
    return ending;
  }
}
