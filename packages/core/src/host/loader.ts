// How an entry gets a runtime. Compiling it is most of what Tickzone would cost a test file, and Jest and Vitest
// would both do that anew for each. This file is built into each entry, and so imports nothing of the runtimes.
import type { Context, Script } from 'node:vm';

type RuntimeName = 'core' | 'harness';
type Require = (id: string) => unknown;
type Vm = typeof import('node:vm');

/** A hash of the runtimes' text, which the build fills in. */
declare const BUILD_ID: string;
/** The entry's `module`, which the build gives this name. */
declare const ENTRY: { require: Require };

const SCRIPTS = Symbol.for('tickzone.scripts');
const CHECKSUM_BYTES = 4;

/** The object that Jest made this sandbox from. Node passes it as `this` to a getter on the global. */
function findContext(vm: Vm): Context | undefined {
  const key = 'tickzone.findContext';
  const receivers: Context[] = [];
  Object.defineProperty(globalThis, key, {
    configurable: true,
    get(this: Context) {
      return receivers.push(this);
    },
  });
  Reflect.get(globalThis, key);
  Reflect.deleteProperty(globalThis, key);
  return receivers.find((receiver) => vm.isContext(receiver));
}

function fileOf(name: RuntimeName): string {
  return process.getBuiltinModule('path').join(__dirname, `${name}.cjs`);
}

function compile(vm: Vm, file: string, cachedData?: Buffer): Script {
  const source = process.getBuiltinModule('fs').readFileSync(file, 'utf8');
  // To print a stack, a runner would read the file of each frame and parse its source map, anew for each test file.
  // Under this name it finds no file. A debugger still finds the map.
  const filename = `${file}?unmapped`;
  return new vm.Script(`(function (module, require) {${source}\n})`, { filename, cachedData });
}

function start(runtime: unknown): void {
  const linked: Require = (id) =>
    id === './core.cjs' ? load('core', () => ENTRY.require(id)) : ENTRY.require(id);
  (runtime as (module: object, require: Require) => void)({}, linked);
}

/** Jest's files share a process, which keeps the script, and each runs it in its own sandbox. */
function runInJest(vm: Vm, name: RuntimeName): void {
  const context = findContext(vm);
  if (!context) return;
  const realProcess = vm.runInThisContext('process') as { [SCRIPTS]?: Map<string, Script> };
  if (!realProcess[SCRIPTS])
    Object.defineProperty(realProcess, SCRIPTS, { value: vm.runInThisContext('new Map()') });
  const [scripts, filename] = [realProcess[SCRIPTS]!, fileOf(name)];
  if (!scripts.has(filename)) scripts.set(filename, compile(vm, filename));
  start(scripts.get(filename)!.runInContext(context));
}

/** V8 checks only the header of cached code, and crashes on damage further in. So the file starts with a checksum. */
function withChecksum(code: Buffer): Buffer {
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32BE(process.getBuiltinModule('zlib').crc32(code));
  return Buffer.concat([checksum, code]);
}

function intactCode(saved: Buffer): Buffer | undefined {
  const code = saved.subarray(CHECKSUM_BYTES);
  return saved.readUInt32BE() === process.getBuiltinModule('zlib').crc32(code) ? code : undefined;
}

/** Turning Node's cache on is left to the user or the runner: it holds for all modules, and blurs V8's coverage. */
function hasCompileCache(): boolean {
  const modules = process.getBuiltinModule('module') as { getCompileCacheDir?(): string | undefined };
  return modules.getCompileCacheDir?.() !== undefined;
}

/** Vitest's files each get a process or a thread, so they share V8's code through `node_modules/.cache`. */
function runInVitest(vm: Vm, name: RuntimeName): void {
  if (hasCompileCache()) return;
  const [fs, path] = [process.getBuiltinModule('fs'), process.getBuiltinModule('path')];
  const packages = path.resolve(__dirname, '../..');
  if (path.basename(packages) !== 'node_modules' || vm.runInThisContext('Object') !== Object) return;
  const folder = path.join(packages, '.cache/tickzone');
  const cache = path.join(folder, `${BUILD_ID}-${name}-${process.version}`);
  const cachedData = orNothing(() => intactCode(fs.readFileSync(cache)));
  const script = compile(vm, fileOf(name), cachedData);
  start(script.runInThisContext());
  if (cachedData && !script.cachedDataRejected) return;
  orNothing(() => {
    // Other workers must never read half a file.
    const draft = `${cache}.${process.pid}.${process.getBuiltinModule('worker_threads').threadId}`;
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(draft, withChecksum(script.createCachedData()));
    fs.renameSync(draft, cache);
    for (const file of fs.readdirSync(folder))
      if (!file.startsWith(BUILD_ID)) fs.rmSync(path.join(folder, file));
  });
}

/** The cache is only ever a help: it may be missing, and its folder read-only. */
function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function isNode(): boolean {
  const versions = globalThis.process?.versions;
  return versions !== undefined && !versions.bun && !versions.deno && 'getBuiltinModule' in process;
}

/** The exports of a runtime. Where neither of the quick ways is open, `requireFile` loads it the usual way. */
export function load(name: RuntimeName, requireFile: () => unknown): unknown {
  const registry = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(`tickzone.${name}`);
  const inJest = Symbol.for('jest-native-promise') in globalThis;
  // In a user's bundle the runtimes are no files beside this one.
  if (!registry[key] && (inJest || '__vitest_worker__' in globalThis) && isNode() && isBesideRuntime(name))
    (inJest ? runInJest : runInVitest)(process.getBuiltinModule('vm'), name);
  return registry[key] ?? requireFile();
}

function isBesideRuntime(name: RuntimeName): boolean {
  return typeof __dirname === 'string' && process.getBuiltinModule('fs').existsSync(fileOf(name));
}
