/** The modules of Node that Tickzone uses. */
export interface Builtins {
  async_hooks: typeof import('node:async_hooks');
  buffer: typeof import('node:buffer');
  child_process: typeof import('node:child_process');
  crypto: typeof import('node:crypto');
  diagnostics_channel: typeof import('node:diagnostics_channel');
  dgram: typeof import('node:dgram');
  dns: typeof import('node:dns');
  events: typeof import('node:events');
  fs: typeof import('node:fs');
  http: typeof import('node:http');
  http2: typeof import('node:http2');
  https: typeof import('node:https');
  module: typeof import('node:module');
  net: typeof import('node:net');
  perf_hooks: typeof import('node:perf_hooks');
  /** From Node 22. */
  sqlite: object;
  stream: typeof import('node:stream');
  test: typeof import('node:test');
  timers: typeof import('node:timers');
  'timers/promises': typeof import('node:timers/promises');
  tls: typeof import('node:tls');
  util: typeof import('node:util');
  v8: typeof import('node:v8');
  vm: typeof import('node:vm');
  worker_threads: typeof import('node:worker_threads');
  zlib: typeof import('node:zlib');
}

/** The one door to Node, so that no file imports a `node:` module and browsers can load them all. */
export interface NodeHost {
  /** Bun and Deno offer Node's modules too. */
  readonly name: 'node' | 'bun' | 'deno';
  /** The `process` that the user's code sees. In Jest it is a copy. */
  readonly process: NodeJS.Process;
  /** The `process` that Node's own modules use. */
  readonly realProcess: NodeJS.Process;
  /** Whether this code runs in a `vm` context, as a Jest test file does. */
  readonly sandboxed: boolean;
  builtin<Name extends keyof Builtins>(name: Name): Builtins[Name];
}

function detectNode(): NodeHost | undefined {
  const { process } = globalThis as { process?: NodeJS.Process };
  if (!process?.versions?.node) return undefined;
  if (typeof process.getBuiltinModule !== 'function') {
    throw new Error(`Tickzone needs Node 20.16 or later, and this is ${process.version}. Upgrade Node.`);
  }
  const vm = process.getBuiltinModule('vm');
  const realProcess = vm.runInThisContext('process') as NodeJS.Process;
  return {
    name: process.versions.bun ? 'bun' : process.versions.deno ? 'deno' : 'node',
    process,
    realProcess,
    sandboxed: vm.runInThisContext('Object') !== Object,
    builtin: (name) => realProcess.getBuiltinModule(`node:${name}`) as never,
  };
}

/** Node or its like, or `undefined` in a browser. */
export const nodeHost: NodeHost | undefined = detectNode();
