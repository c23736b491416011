import { engine } from '@tickzone/core';
import { checkOptions, CONFIGURATION_RULES, type Configuration } from './options';
import { DEFAULT_POLICY, type Settings } from './policy';

/** One of the files that a runner loads into one process. */
export interface SourceFile {
  /** If it does, its `configure` calls hold for it alone. If not, it is a set-up file. */
  readonly declaresTests: boolean;
}

/** A place in the file, among its `configure` calls. */
export interface Position {
  readonly turn: number;
  readonly changesBefore: number;
  /** Indexes into nested blocks, where the runner does not declare tests from top to bottom. */
  readonly path?: number[];
  readonly file?: SourceFile;
}

const changes: { position: Position; options: Configuration }[] = [];
const listeners: (() => void)[] = [];
let policy = DEFAULT_POLICY;
let latest = policy;
let turn = 0;
let here: Position | undefined;
let runningAt: Position | undefined;
let running: Settings | undefined;
let currentPath: (() => number[] | undefined) | undefined;
let currentFile: (() => SourceFile | undefined) | undefined;

/** `locate` gives the file that is being loaded, or that of the running test. */
export function scopeByFile(locate: () => SourceFile | undefined): void {
  currentFile = locate;
}

/** `locate` gives the path of the next declaration, or `undefined` once tests are running. */
export function orderPositionsBy(locate: () => number[] | undefined): void {
  currentPath = locate;
}

function comparePaths(a: number[], b: number[]): number {
  const at = a.findIndex((index, depth) => index !== b[depth]);
  return at < 0 ? a.length - b.length : a[at]! - (b[at] ?? -1);
}

function applied(applying: typeof changes): Settings {
  return Object.assign({ ...policy }, ...applying.map((change) => change.options)) as Settings;
}

function defaultsAtPath(path: number[], among = changes): Settings {
  const declared = among.filter(({ position }) => position.path && comparePaths(position.path, path) <= 0);
  declared.sort((a, b) => comparePaths(a.position.path!, b.position.path!));
  return applied([...declared, ...among.filter(({ position }) => !position.path)]);
}

function defaultsInFile({ file, path }: Partial<Position> = {}): Settings {
  const among = changes.filter(({ position }) => position.file === file || !position.file?.declaresTests);
  return path ? defaultsAtPath(path, among) : applied(among);
}

/** Where execution is now. A turn is one synchronous run, such as the declaring of a file's tests. */
export function currentPosition(): Position {
  if (here === undefined) {
    engine.queueJob(() => {
      turn++;
      here = undefined;
    });
  }
  if (here?.changesBefore !== changes.length) here = { turn, changesBefore: changes.length };
  const [path, file] = [currentPath?.(), currentFile?.()];
  return path || file ? { ...here, path, file } : here;
}

/**
 * The defaults for a test that was declared at `position`. A `configure` further down the file has
 * run by now, but is not meant for it; one in a hook or a test is.
 */
export function defaultsAt(position?: Position): Settings {
  if (currentFile && changes.length > 0)
    return defaultsInFile(position ?? runningAt ?? { file: currentFile() });
  if (position?.path && changes.length > 0) return defaultsAtPath(position.path);
  if (!position || position.changesBefore === changes.length || position.turn === turn) return latest;
  const applying = changes.filter(
    (change, index) => index < position.changesBefore || change.position.turn !== position.turn,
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
  for (const listener of listeners) listener();
  changes.push({ position: currentPosition(), options: checked });
  latest = { ...latest, ...checked };
  running = undefined;
}

/** For a runner that starts another file without loading Tickzone anew. */
export function forgetConfiguration(): void {
  changes.length = 0;
  latest = policy;
}

/** Calls back just before each `configure` takes effect. */
export function beforeConfigure(listener: () => void): void {
  listeners.push(listener);
}

/** Replaces the defaults that `configure` starts from. */
export function usePolicy(defaults: Settings): void {
  policy = defaults;
  running = undefined;
  latest = applied(changes);
}
