import { engine } from '@tickzone/core';
import { profile } from '../base/profile';
import { checkOptions, CONFIGURATION_RULES, type Configuration } from './options';
import type { Settings } from './policy';

/** One of the files that a runner loads into one process. */
export interface SourceFile {
  /** Whether the options that it sets hold for the tests of `file`. */
  holdsFor(file: SourceFile | undefined): boolean;
}

/** A place in the file, among its `configure` calls. */
export interface Position {
  /** Counts the stretches of synchronous code, such as the declaring of a file's tests. */
  readonly stretch: number;
  readonly changesBefore: number;
  /** Indexes into nested blocks, where the runner does not declare tests from top to bottom. */
  readonly path?: number[];
  readonly file?: SourceFile;
}

/** What a runner can tell of where a call is made. With none of it, the order of the calls alone decides. */
export interface Placing {
  /** The path of the next declaration, or `undefined` once tests are running. */
  path?(): number[] | undefined;
  /** The file that is being loaded, or that of the running test. */
  sourceFile?(): SourceFile | undefined;
  /** Called just before each `configure` takes effect. */
  beforeConfigure?(): void;
}

declare module '../base/profile' {
  interface Profile {
    readonly placing: Placing | undefined;
  }
}

const changes: { position: Position; options: Configuration }[] = [];
let stretch = 0;
let here: Position | undefined;
let runningAt: Position | undefined;
/** The defaults with every change, and those of the running test, once they have been worked out. */
let latest: Settings | undefined;
let running: Settings | undefined;

function comparePaths(a: number[], b: number[]): number {
  const at = a.findIndex((index, depth) => index !== b[depth]);
  return at < 0 ? a.length - b.length : a[at]! - (b[at] ?? -1);
}

function applied(applying: typeof changes): Settings {
  return Object.assign({ ...profile().defaults }, ...applying.map((change) => change.options)) as Settings;
}

function defaultsAtPath(path: number[], among = changes): Settings {
  const declared = among.filter(({ position }) => position.path && comparePaths(position.path, path) <= 0);
  declared.sort((a, b) => comparePaths(a.position.path!, b.position.path!));
  return applied([...declared, ...among.filter(({ position }) => !position.path)]);
}

function defaultsInFile({ file, path }: Partial<Position> = {}): Settings {
  const among = changes.filter(({ position }) => position.file?.holdsFor(file) ?? true);
  return path ? defaultsAtPath(path, among) : applied(among);
}

/** Where execution is now. */
export function currentPosition(): Position {
  if (here === undefined) {
    engine.queueJob(() => {
      stretch++;
      here = undefined;
    });
  }
  if (here?.changesBefore !== changes.length) here = { stretch, changesBefore: changes.length };
  const { placing } = profile();
  const [path, file] = [placing?.path?.(), placing?.sourceFile?.()];
  return path || file ? { ...here, path, file } : here;
}

/**
 * The defaults for a test that was declared at `position`. A `configure` further down the file has
 * run by now, but is not meant for it; one in a hook or a test is.
 */
export function defaultsAt(position?: Position): Settings {
  const { defaults, placing } = profile();
  if (changes.length === 0) return defaults;
  if (placing?.sourceFile) return defaultsInFile(position ?? runningAt ?? { file: placing.sourceFile() });
  if (position?.path) return defaultsAtPath(position.path);
  if (!position || position.changesBefore === changes.length || position.stretch === stretch)
    return (latest ??= applied(changes));
  const applying = changes.filter(
    (change, index) => index < position.changesBefore || change.position.stretch !== position.stretch,
  );
  return applied(applying);
}

/** Notes where the test that is about to run was declared. */
export function beginTestAt(position: Position | undefined): void {
  runningAt = position;
  running = undefined;
}

/** The defaults of the test that began last, for behaviour that belongs to no zone. */
export function runningDefaults(): Settings {
  return (running ??= defaultsAt(runningAt));
}

/** Sets the default options for the rest of the file. */
export function configure(options: Configuration): void {
  const checked = checkOptions('configure', options ?? null, CONFIGURATION_RULES)!;
  profile().placing?.beforeConfigure?.();
  changes.push({ position: currentPosition(), options: checked });
  forgetDefaults();
}

/** For a runner that starts another file without loading Tickzone anew. */
export function forgetConfiguration(): void {
  changes.length = 0;
  forgetDefaults();
}

/** Call it when what the defaults are worked out from has changed. */
export function forgetDefaults(): void {
  latest = running = undefined;
}
