// Plans the rounds of a hunt. A round is one run of the user's command, in which each test has a schedule of its own.
import { groupBy } from '../reports/group-by';
import { Quarry, type SearchOptions } from './quarry';
import type { Plan, Schedule, TestRecord } from './records';

export interface Rounds {
  /** Runs one. It gives nothing if the hunt was stopped meanwhile. */
  run(plan: Plan): Promise<TestRecord[] | undefined>;
  /** Whether the time budget has room for so many more. */
  hasTimeFor(count: number): boolean;
}

/** By test. One that ran several times, as with retries or in two projects, counts as failed if it did once. */
function resultsOf(records: TestRecord[]): Map<string, TestRecord> {
  const attempts = [...new Map(records.map((record) => [record.attempt, record])).values()];
  const results = groupBy(attempts, ({ id }) => id).map(
    (runs) => runs.find(({ error }) => error !== undefined) ?? runs[0]!,
  );
  return new Map(results.map((record) => [record.id, record]));
}

/**
 * As few groups of `items` as can be, such that for any two items, one group has the first and not the second.
 * Each item is in half of the groups, and no two in the same half.
 */
export function separatingGroups<T>(items: readonly T[]): T[][] {
  if (items.length < 2) return items.map((item) => [item]);
  for (let count = 2; ; count++) {
    const halves = Array.from({ length: 2 ** count }, (_, bits) => bits).filter(
      (bits) => bits.toString(2).replaceAll('0', '').length === count >> 1,
    );
    if (halves.length >= items.length)
      return Array.from({ length: count }, (_, group) =>
        items.filter((_item, at) => (halves[at]! >> group) & 1),
      );
  }
}

export class Hunt {
  quarries: Quarry[] = [];
  /** How many rounds have ended. */
  rounds = 0;

  constructor(
    private readonly runner: Rounds,
    readonly options: SearchOptions,
  ) {}

  get suspects(): Quarry[] {
    return this.quarries.filter(({ finding }) => finding);
  }

  async run(): Promise<void> {
    const first = await this.round(() => undefined);
    const records = [...(first?.values() ?? [])];
    // Workers end in any order, which must not show.
    this.quarries = records
      .sort((a, b) => a.id.localeCompare(b.id, 'en'))
      .map((record) => new Quarry(record, this.options));
    while (this.quarries.some(({ wanted }) => wanted) && this.hasTimeToSearch() && (await this.search()));
    await this.confirm(this.suspects);
  }

  private hasTimeToSearch(): boolean {
    return this.runner.hasTimeFor(1 + separatingGroups(this.suspects).length);
  }

  private async round(
    scheduleOf: (quarry: Quarry) => Schedule | undefined,
  ): Promise<Map<string, TestRecord> | undefined> {
    const entries = this.quarries.map(
      (quarry) => [quarry.first.id, scheduleOf(quarry) ?? quarry.onTime] as const,
    );
    const records = await this.runner.run({
      seed: this.options.seed,
      schedules: Object.fromEntries(entries),
    });
    if (records) this.rounds++;
    return records && resultsOf(records);
  }

  /** Returns whether any search has moved on. A test that did not run, as after `--bail`, asks again. */
  private async search(): Promise<boolean> {
    const results = await this.round(({ wanted }) => wanted);
    const answered = this.quarries.filter(({ wanted, first }) => wanted && results?.has(first.id));
    for (const quarry of answered) quarry.learn(results!.get(quarry.first.id)!);
    return answered.length > 0;
  }

  /**
   * A test may have failed by chance, or because another one failed and left a mess. So each suspect has to fail again
   * in rounds that have every other test on time at least once, and to pass where it is on time itself.
   */
  private async confirm(suspects: Quarry[]): Promise<void> {
    const failedOnTime = new Set<Quarry>();
    const failedLate = new Set<Quarry>();
    // With one suspect, only a round with nothing late shows that it still passes.
    for (const group of suspects.length === 1 ? [suspects, []] : separatingGroups(suspects)) {
      const results = await this.round((quarry) =>
        group.includes(quarry) ? quarry.finding?.schedule : undefined,
      );
      if (!results) return;
      for (const quarry of suspects) {
        const record = results.get(quarry.first.id);
        if (record?.error !== undefined) (group.includes(quarry) ? failedLate : failedOnTime).add(quarry);
        else if (record && group.includes(quarry)) quarry.exempt('doesNotRepeat');
      }
    }
    const left = suspects.filter(({ finding }) => finding);
    const doubtful = left.filter((quarry) => failedOnTime.has(quarry) || !failedLate.has(quarry));
    for (const quarry of left) quarry.isConfirmed = !doubtful.includes(quarry);
    // They get another hearing, with the tests that may have broken them on time.
    if (doubtful.length < suspects.length) return this.confirm(doubtful);
    for (const quarry of doubtful) if (failedOnTime.has(quarry)) quarry.exempt('doesNotRepeat');
  }
}
