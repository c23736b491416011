// Jest parses and compiles every module anew for each test file, which is most of what Tickzone would
// cost a file. This compiles each runtime once for each worker, and only runs it in each sandbox.
// It is built as a file of its own, `load.cjs`, so that Node's real module cache can hold the scripts.
import type { Context, Script } from 'node:vm';

type RuntimeName = 'core' | 'harness';
type Require = (id: string) => unknown;

export const scripts = new Map<string, Script>();

/** The object that Jest made this sandbox from. Node passes it as `this` to a getter on the global. */
function findContext(vm: typeof import('node:vm')): Context | undefined {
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

function runCompiled(name: RuntimeName, requireInSandbox: Require): void {
  const vm = process.getBuiltinModule('vm');
  const context = findContext(vm);
  if (!context) return;
  const realProcess = vm.runInThisContext('process') as NodeJS.Process;
  const realRequire = realProcess.getBuiltinModule('module').createRequire(__filename);
  const compiled = (realRequire(__filename) as { scripts: typeof scripts }).scripts;

  if (!compiled.has(name)) {
    const filename = realRequire.resolve(`./${name}.cjs`);
    const source = realProcess.getBuiltinModule('fs').readFileSync(filename, 'utf8');
    compiled.set(name, new vm.Script(`(function (module, require) {${source}\n})`, { filename }));
  }
  const linked: Require = (id) =>
    id === './core.cjs' ? load('core', () => requireInSandbox(id)) : requireInSandbox(id);
  (compiled.get(name)!.runInContext(context) as (module: object, require: Require) => void)({}, linked);
}

/** The exports of a runtime. Outside Jest, or where the sandbox cannot be found, `requireFile` loads it the usual way. */
export function load(name: RuntimeName, requireFile: () => unknown): unknown {
  const registry = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(`tickzone.${name}`);
  if (!registry[key] && Symbol.for('jest-native-promise') in globalThis && 'getBuiltinModule' in process) {
    runCompiled(name, module.require.bind(module));
  }
  return registry[key] ?? requireFile();
}
