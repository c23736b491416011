// The only use of `Deno[Deno.internal].core`, whose `runNextTicks` runs the `nextTick` and microtask queues on the spot.
import type { NodeHost } from '../node';
import { nodeRuntime } from './node';
import type { Runtime } from './runtime';

type Internals = Record<symbol, { core?: { runNextTicks?(): void } } | undefined>;

export function denoRuntime(host: NodeHost): Runtime {
  const { Deno } = globalThis as unknown as { Deno: Internals & { internal: symbol } };
  const runNextTicks = Deno[Deno.internal]?.core?.runNextTicks;
  return { ...nodeRuntime(host), drain: () => runNextTicks?.(), reportsByEvents: true };
}
