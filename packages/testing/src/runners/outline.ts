// Where tests are declared, for the runners that load many files into one process and declare tests top to bottom.
import { currentPosition, orderPositionsBy, scopeByFile, type Position } from '../settings/configure';
import type { FakeAsyncOptions } from '../settings/options';
import { usedWhileRunning } from '../scopes/runner';
import { TestRun, type TestOptions } from '../scopes/test-run';
import { evaluatingModule } from './stack';

interface File {
  readonly path: string | undefined;
  declaresTests: boolean;
}

/** Where a test or a hook was declared. */
export interface Place {
  readonly position: Position;
  readonly file: File;
}

/** A `Block` is the runner's `describe`. */
export class Outline<Block extends object> {
  private readonly files = new Map<string | undefined, File>();
  private readonly fakeAsyncScopes = new WeakMap<Block | File, FakeAsyncOptions>();
  private readonly filesOfRuns = new WeakMap<TestRun, File>();
  private readonly runsOnClock = new WeakSet<TestRun>();
  private count = 0;

  /** Where only one file is ever loaded, `fileNow` names it. */
  constructor(private readonly fileNow = evaluatingModule) {
    orderPositionsBy(() => (TestRun.current() ? undefined : [this.count++]));
    scopeByFile(() => this.currentFile());
  }

  /** Call it as a test or a hook is declared. Hooks alone leave a file a set-up file, which holds for all others. */
  declare(isTest: boolean): Place {
    const file = this.currentFile();
    file.declaresTests ||= isTest;
    return { position: currentPosition(), file };
  }

  /** With no `block`, the call is at the top of a file. */
  useFakeAsync(block: Block | undefined, options: FakeAsyncOptions): void {
    if (TestRun.current()) throw usedWhileRunning();
    const scope = block ?? this.currentFile();
    this.fakeAsyncScopes.set(scope, { ...this.fakeAsyncScopes.get(scope), ...options });
  }

  /** Begins what was declared at `place`, inside `blocks`, the outermost first. */
  begin(place: Place | undefined, blocks: Block[], options: TestOptions): TestRun {
    const files = [...this.files.values()].filter((file) => file === place?.file || !file.declaresTests);
    const scopes = options.kind === 'suite' ? [] : [...files, ...blocks];
    const given = scopes.flatMap((scope) => this.fakeAsyncScopes.get(scope) ?? []);
    const run = new TestRun({
      file: place?.file.path,
      position: place?.position,
      useFakeAsync: given.length > 0 ? (Object.assign({}, ...given) as FakeAsyncOptions) : undefined,
      ...options,
    });
    if (place) this.filesOfRuns.set(run, place.file);
    if (given.length > 0) this.runsOnClock.add(run);
    return run;
  }

  /** Whether `useFakeAsync` applies to `run`. */
  isOnClock(run: TestRun): boolean {
    return this.runsOnClock.has(run);
  }

  /** After a run. In watch mode the next one loads the test files anew. */
  forgetTestFiles(): void {
    for (const [path, file] of this.files) if (file.declaresTests) this.files.delete(path);
  }

  private currentFile(): File {
    const running = TestRun.current();
    const ofRun = running && this.filesOfRuns.get(running);
    if (ofRun) return ofRun;
    const path = this.fileNow();
    if (!this.files.has(path)) this.files.set(path, { path, declaresTests: false });
    return this.files.get(path)!;
  }
}
