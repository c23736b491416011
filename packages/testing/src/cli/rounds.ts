// Runs the user's command once for each round of a hunt, with its output put away.
import type { Rounds } from '../hunt/hunt';
import { HUNT } from '../base/limits';
import { FOLDER_VARIABLE, PLAN_FILE, RECORDS_FOLDER, type Plan, type TestRecord } from '../hunt/records';
import { readJournals } from '../survey/journal';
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

export class CommandRounds implements Rounds {
  /** How the first round ended, and what it printed. */
  first: { ending: Ending; output: string; ms: number } | undefined = undefined;
  /** Called as each round begins. */
  onRound: (() => void) | undefined = undefined;
  /** Whether the time budget has cut the hunt short. */
  ranOutOfTime = false;
  private isStopped = false;
  private kill: (() => void) | undefined = undefined;
  private latestMs = 0;

  /** `deadline` is a time of `performance.now()`. */
  constructor(
    private readonly command: Command,
    private readonly deadline: number,
  ) {}

  hasTimeFor(count: number): boolean {
    const hasTime = performance.now() + count * this.latestMs < this.deadline;
    this.ranOutOfTime ||= !hasTime;
    return hasTime;
  }

  /** Ends the round that is under way, and lets no other begin. */
  stop(): void {
    this.isStopped = true;
    this.kill?.();
  }

  async run(plan: Plan): Promise<TestRecord[] | undefined> {
    if (this.isStopped) return undefined;
    this.onRound?.();
    const folder = fs.mkdtempSync(path.resolve(os.tmpdir(), 'tickzone-hunt-'));
    const [records, log] = [path.join(folder, RECORDS_FOLDER), path.join(folder, 'output')];
    try {
      fs.mkdirSync(records);
      fs.writeFileSync(path.join(folder, PLAN_FILE), JSON.stringify(plan));
      const startedAt = performance.now();
      const ending = await this.runCommand(folder, log);
      const ms = (this.latestMs = performance.now() - startedAt);
      // A suite may have emptied the temporary folder.
      this.first ??= { ending, ms, output: fs.existsSync(log) ? fs.readFileSync(log, 'utf8') : '' };
      return this.isStopped ? undefined : readJournals<TestRecord>(fs, records);
    } finally {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  private async runCommand(folder: string, log: string): Promise<Ending> {
    const output = fs.openSync(log, 'w');
    const child = startCommand(
      this.command,
      { [FOLDER_VARIABLE]: folder },
      { stdio: ['ignore', output, output], detached: HAS_GROUPS },
    );
    fs.closeSync(output);
    const kill = (this.kill = () => void (child.pid && killTree(child.pid)));
    const after = (ms: number, callback: () => void): NodeJS.Timeout | undefined =>
      ms < Infinity ? setTimeout(callback, ms) : undefined;
    const timers = [
      // The tests that had ended still count, and the one that hung has failed.
      after(HUNT.hungMs + HUNT.hungFactor * (this.first?.ms ?? Infinity), kill),
      after(Math.max(0, this.deadline - performance.now()), () => {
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
