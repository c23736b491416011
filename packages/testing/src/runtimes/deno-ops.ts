// The only use of Deno's private record of its asynchronous operations, or "ops". Deno never updates what a file has
// imported by name from a `node:` module, so such a call goes past every patch, and shows only as an op.
import { nodeHost, Zone } from '@tickzone/core';
import { openLedgers, type Operation } from '../io/operation';
import { misuse } from '../reports/misuse';

interface Core {
  readonly promiseIdSymbol: symbol;
  hasPromise(id: number): boolean;
  isLeakTracingEnabled(): boolean;
  setLeakTracingEnabled(enabled: boolean): void;
  getLeakTraceForPromise(promise: object): string | null | undefined;
}

/** The ops that end by themselves, as those of Node's thread pool do. The others wait for a peer, a lock or a signal. */
const SELF_ENDING = /^\s*at (op_(?:fs|crypto|dns|node)_(?!events|flock|http|ipc|tls|udp|worker)\w+)/;

function findCore(): Core {
  const { Deno } = globalThis as unknown as {
    Deno: Record<symbol, { core?: Partial<Core> }> & { internal: symbol };
  };
  const core = Deno[Deno.internal]?.core;
  if (core?.promiseIdSymbol && core.hasPromise && core.setLeakTracingEnabled && core.getLeakTraceForPromise)
    return core as Core;
  throw misuse('This version of Deno does not show Tickzone its pending operations. Use Deno 2.9.');
}

/** The ops of one test. Deno marks a promise as an op's only after making it, so each is looked at later. */
class Ops implements Operation {
  source = 'I/O';
  private promises: Record<symbol, number | undefined>[] = [];

  constructor(private readonly core: Core) {}

  add(promise: object): void {
    const last = this.promises.at(-1);
    if (last && last[this.core.promiseIdSymbol] === undefined) this.promises.pop();
    this.promises.push(promise as Record<symbol, number>);
  }

  progress(): 'out' | 'quiet' {
    const { core } = this;
    this.promises = this.promises.filter((promise) => {
      const id = promise[core.promiseIdSymbol];
      const name =
        id !== undefined &&
        core.hasPromise(id) &&
        SELF_ENDING.exec(core.getLeakTraceForPromise(promise) ?? '');
      if (name) this.source = name[1]!;
      return name;
    });
    return this.promises.length > 0 ? 'out' : 'quiet';
  }
}

let core: Core | undefined;
let watches = 0;
let wasTracing = false;

function noteOp(promise: object): void {
  if (openLedgers.size === 0) return;
  const zone = Zone.current;
  for (const ledger of openLedgers) {
    // Deno's own ticks leave the zone, so what they start may be any waiting test's.
    if (zone !== Zone.root && !ledger.owns(zone)) continue;
    if (!ledger.get(Ops)) ledger.add(Ops, new Ops(core!));
    (ledger.get(Ops) as Ops).add(promise);
  }
}

/** Counts a waiting test's ops as its I/O, until the function that it returns is called. */
export function watchOps(): () => void {
  if (!core) {
    core = findCore();
    nodeHost!.builtin('v8').promiseHooks.onInit(noteOp);
  }
  // Only a trace has an op's name, and it costs a stack for each.
  if (watches++ === 0 && !(wasTracing = core.isLeakTracingEnabled())) core.setLeakTracingEnabled(true);
  return () => {
    if (--watches === 0 && !wasTracing) core!.setLeakTracingEnabled(false);
  };
}
