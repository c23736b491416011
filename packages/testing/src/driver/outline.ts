// Where tests are declared, for the runners that load many files into one process and declare tests top to bottom.
import { profile } from '../base/profile';
import { usedWhileRunning, type Runner } from '../scopes/runner';
import { TestScope } from '../scopes/test-scope';
import { currentPosition, type Position, type SourceFile } from '../settings/configure';
import type { Driver, Place } from './driver';
import { firstRequirers, requires } from './module-graph';
import { evaluatingModule } from './stack';

/** A module that declares tests or sets options. */
class File implements SourceFile {
  /** Whether it declares a test or a `describe`, even one that stays empty. */
  isTestFile = false;
  private readonly loadedBy: string[];

  constructor(
    readonly path: string | undefined,
    private readonly all: ReadonlyMap<string | undefined, File>,
  ) {
    this.loadedBy = firstRequirers(path);
  }

  /** A test file's options hold for itself, a helper's for the files that require it, and a set-up file's for all. */
  holdsFor(file: File | undefined): boolean {
    if (file === this || this.isTestFile) return file === this;
    const isHelper = this.loadedBy.some((path) => this.all.get(path)?.isTestFile);
    return !isHelper || (requires(file?.path, this.path!) ?? true);
  }
}

/** What is known of a test or a hook when it is declared. */
export interface Declaration {
  readonly position: Position;
  readonly file: File;
  readonly declaredAt: Error | undefined;
}

export class Outline {
  private readonly files = new Map<string | undefined, File>();
  private count = 0;

  /** Where only one file is ever loaded, `fileNow` names it. */
  constructor(private readonly fileNow = evaluatingModule) {}

  /** What a runner needs in order to place `configure` and `useFakeAsync`. `openBlock` gives the `describe` that is being declared. */
  members(driver: Pick<Driver<never>, 'useFakeAsync'>, openBlock: () => object | undefined): Partial<Runner> {
    return {
      path: () => (TestScope.current() ? undefined : [this.count++]),
      sourceFile: () => this.currentFile(),
      testFile: () => this.currentFile().path,
      useFakeAsync: (options) => {
        if (TestScope.current()) throw usedWhileRunning();
        driver.useFakeAsync(openBlock() ?? this.currentFile(), options);
      },
    };
  }

  /** Call it as a test, a `describe` or a hook is declared. Hooks alone do not make a test file. */
  declare(isTest: boolean): Declaration {
    const file = this.currentFile();
    file.isTestFile ||= isTest;
    return { position: currentPosition(), file, declaredAt: profile().observer?.declaring?.() };
  }

  /** The place of what was declared inside `blocks`, the outermost first. */
  placeOf(declaration: Declaration | undefined, blocks: readonly object[]): Place {
    const files = [...this.files.values()].filter((file) => file.holdsFor(declaration?.file));
    return { files, blocks, file: declaration?.file.path, position: declaration?.position };
  }

  /** After a run. In watch mode the next one loads the test files anew. */
  forgetTestFiles(): void {
    for (const [path, file] of this.files) if (file.isTestFile) this.files.delete(path);
  }

  private currentFile(): File {
    const ofTest = TestScope.current()?.position?.file;
    if (ofTest) return ofTest as File;
    const path = this.fileNow();
    if (!this.files.has(path)) this.files.set(path, new File(path, this.files));
    return this.files.get(path)!;
  }
}
