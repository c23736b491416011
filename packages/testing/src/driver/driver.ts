import { profile } from '../base/profile';
import { inMacrotask } from '../clock/real-waits';
import { awaitRequests } from '../io/requests';
import { misuse } from '../reports/misuse';
import { giveFileWarnings } from '../scopes/file-warnings';
import { activeRunner } from '../scopes/runner';
import type { Scope } from '../scopes/scope';
import { TestScope, type TestOptions } from '../scopes/test-scope';
import { defaultsAt, type Position } from '../settings/configure';
import type { UseFakeAsyncOptions } from '../settings/options';
import { FileScope } from './file-scope';
import { SharedClock } from './shared-clock';

/** Where a test or a hook was declared. Files and blocks are objects of the runner's, and serve only as keys. */
export interface Place {
  /** The set-up files that hold for it, and then its own file. */
  readonly files: readonly object[];
  /** The `describe` blocks around it, the outermost first. */
  readonly blocks: readonly object[];
  /** The path of its file. */
  readonly file?: string;
  readonly position?: Position;
}

/** A test as its runner announces it. `Test` is the runner's own record of it. */
export interface Announcement<Test> extends Pick<
  TestOptions,
  'stepsMayStartLate' | 'facts' | 'onLeftToRunner'
> {
  readonly test: Test;
  readonly name: string;
  readonly isConcurrent?: boolean;
  /** It runs inside another test, which keeps its own clock meanwhile. */
  readonly isSubtest?: boolean;
}

/** Stands for every file of a process, as the owner of a shared clock and of an observer's call of `useFakeAsync`. */
const FILES = {};

/** Whether one of `entries`, which are those of the option `except`, names `file`. */
function isAmong(file: string | undefined, entries: readonly (string | RegExp)[]): boolean {
  if (file === undefined || entries.length === 0) return false;
  const path = `/${file.replaceAll('\\', '/')}`;
  return entries.some((entry) =>
    typeof entry === 'string' ? path.endsWith(`/${entry.replace(/^\.?\//, '')}`) : path.search(entry) >= 0,
  );
}

function refuseConcurrency(): Error {
  return misuse(
    "A concurrent test cannot run under clock: 'shared', since it would move the time of the others. " +
      "Make it sequential, or put it in a describe that calls useFakeAsync({ clock: 'test' }).",
  );
}

/**
 * Runs the scopes of a test file, under any runner. An adapter tells it what is declared and what begins, enters each step
 * through the scope that it gets, and gives the runner the errors that `finish` returns.
 */
export class Driver<Test> {
  private readonly file = new FileScope((error, from) => this.failFile(error, this.tests.get(from)));
  /** The calls of `useFakeAsync`, by the block or the file that made them. */
  private readonly calls = new WeakMap<object, UseFakeAsyncOptions[]>();
  private readonly tests = new WeakMap<Scope, Test>();
  /** By the block that asked for each. */
  private readonly sharedClocks = new Map<object, SharedClock>();
  private mayShareClock = false;
  private latest: TestScope | undefined;
  private unjudged: TestScope | undefined;
  private usedClock = false;

  /** `failFile` gets the errors that no running test answers for, with the test whose work threw, if that is known. */
  constructor(private readonly failFile: (error: unknown, test: Test | undefined) => void) {}

  /** Call it before a file loads. A shared clock may yet want the timers that its modules set. */
  beginFile(): void {
    this.file.keepLedger(true);
    const imposed = profile().observer?.useFakeAsync;
    this.calls.delete(FILES);
    if (imposed) this.useFakeAsync(FILES, imposed);
  }

  /** `key` is the block or the file that the call is made in. */
  useFakeAsync(key: object, options: UseFakeAsyncOptions): void {
    this.calls.set(key, [...(this.calls.get(key) ?? []), options]);
    if (options.clock !== 'shared') return;
    this.mayShareClock = true;
    this.file.keepLedger(true);
  }

  /** The options of `useFakeAsync` that hold at `place`, if it applies there. */
  optionsAt({ files, blocks, file }: Place): UseFakeAsyncOptions | undefined {
    const given = [FILES, ...files, ...blocks].flatMap((key) => this.callsIn(key, file));
    return given.length > 0 ? (Object.assign({}, ...given) as UseFakeAsyncOptions) : undefined;
  }

  beginTest(
    place: Place,
    { test, name, isConcurrent, isSubtest, ...options }: Announcement<Test>,
  ): TestScope {
    const useFakeAsync = this.optionsAt(place);
    const isAlone = !isConcurrent && !isSubtest;
    const refusal =
      isConcurrent && !isSubtest && useFakeAsync?.clock === 'shared' ? refuseConcurrency() : undefined;
    const parent = (isAlone && this.enter(place)) || this.file;
    const scope = this.begin(place, parent, {
      kind: isAlone ? 'test' : 'concurrent',
      name,
      useFakeAsync,
      refusal,
      ...options,
    });
    this.tests.set(scope, test);
    return scope;
  }

  /**
   * For one `beforeAll` or `afterAll`. It is on a clock only if that is shared. The adapter finishes it if it `holdsRunner`.
   * Any other is finished here, once the runner has gone on, and a rejection that it has left fails the file.
   */
  beginSuiteHook(place: Place): TestScope {
    const shared = this.enter(place);
    const scope = this.begin(place, shared ?? this.file, {
      kind: 'suite',
      useFakeAsync: shared && this.optionsAt(place),
    });
    if (!scope.holdsRunner) this.unjudged = scope;
    return scope;
  }

  /** For a runner that goes on without a word when a `beforeAll` or an `afterAll` has failed or timed out. */
  endAbandonedHook(): void {
    if (this.latest?.kind !== 'suite' || this.latest === this.unjudged) return;
    for (const error of this.latest.finishNow()) this.file.report(error);
  }

  /** Call it after the file's last hook. */
  endFile(): void {
    for (const error of this.unjudged?.finishNow() ?? []) this.file.report(error);
    for (const key of this.sharedClocks.keys()) this.closeClock(key, true);
    this.file.follow(undefined);
    this.file.keepLedger((this.mayShareClock = false));
    giveFileWarnings();
  }

  /** `endFile`, for a runner that can wait. No `tick` waits for a file read, and an error that follows one must still fail the file. */
  async finishFile(): Promise<void> {
    await this.judgeHook();
    if (this.usedClock || this.latest?.fakeAsync) await awaitRequests();
    if (this.sharedClocks.size > 0) await inMacrotask(() => this.endFile());
    else this.endFile();
  }

  private begin({ file, position }: Place, parent: Scope, options: Omit<TestOptions, 'runner'>): TestScope {
    void this.judgeHook();
    this.usedClock ||= this.latest?.fakeAsync !== undefined;
    if (!this.mayShareClock) this.file.keepLedger(false);
    return (this.latest = new TestScope({ ...options, runner: activeRunner()!, file, position }, parent));
  }

  private async judgeHook(): Promise<void> {
    const { unjudged } = this;
    this.unjudged = undefined;
    if (unjudged) for (const error of await unjudged.finish()) this.file.report(error);
  }

  /** The calls that `key` has made and that hold for the test file `file`. */
  private callsIn(key: object, file: string | undefined): UseFakeAsyncOptions[] {
    return this.calls.get(key)?.filter(({ except = [] }) => !isAmong(file, except)) ?? [];
  }

  /** The outermost file or block from which on the clock at `place` is shared, if it is. */
  private ownerOfClock({ files, blocks, file }: Place): object | undefined {
    let owner: object | undefined;
    for (const key of [FILES, ...files, ...blocks]) {
      const clock = this.callsIn(key, file).findLast((call) => call.clock)?.clock;
      if (clock) owner = clock === 'test' ? undefined : (owner ?? (blocks.includes(key) ? key : FILES));
    }
    return owner;
  }

  /** Ends the clocks of the files and blocks that the run has left, and returns the shared clock at `place`, if there is one. */
  private enter(place: Place): SharedClock | undefined {
    if (!this.mayShareClock) return undefined;
    this.file.follow(undefined);
    // A file that is left on real time needs its timers from import time back.
    const open = this.optionsAt({ ...place, blocks: [] }) ? [FILES, ...place.blocks] : place.blocks;
    for (const key of this.sharedClocks.keys()) if (!open.includes(key)) this.closeClock(key, false);
    const owner = this.ownerOfClock(place);
    if (!owner) return undefined;
    const settings = { ...defaultsAt(place.position), ...this.optionsAt(place) };
    const clock = this.sharedClocks.get(owner) ?? new SharedClock(this.file, settings, place.file);
    this.sharedClocks.set(owner, clock);
    clock.admit(settings, place.file);
    this.file.follow(clock);
    return clock;
  }

  private closeClock(key: object, isLast: boolean): void {
    this.file.follow(undefined);
    this.sharedClocks.get(key)!.close(activeRunner()!, isLast);
    this.sharedClocks.delete(key);
  }
}
