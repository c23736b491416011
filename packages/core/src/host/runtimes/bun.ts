// Bun has no promise hooks, but it can run its queues from anywhere, and its `AsyncLocalStorage` is the engine's own.
import type { NodeHost } from '../node';
import { nodeRuntime, storeCarriers } from './node';
import type { Runtime } from './runtime';

export function bunRuntime(host: NodeHost): Runtime {
  const { drainMicrotasks } = host.realProcess.getBuiltinModule('bun:jsc') as { drainMicrotasks?(): void };
  if (typeof drainMicrotasks !== 'function')
    throw new Error(
      `Tickzone needs drainMicrotasks from bun:jsc, which Bun ${host.process.versions.bun} lacks.`,
    );
  return {
    ...nodeRuntime(host),
    drain: drainMicrotasks,
    hookPromises: undefined,
    createCarrier: storeCarriers(host),
  };
}
