import { nodeHost } from './node';

// Promise hooks, the real `process` and Node's modules outlive a sandbox such as a Jest test file.
// Everything that touches them leaves an undo step here.
const undoSteps: (() => void)[] = [];

/** Registers a step for `uninstall`. */
export function onUninstall(undo: () => void): void {
  undoSteps.push(undo);
}

/** Takes back every patch and hook, latest first. */
export function uninstall(): void {
  for (let undo = undoSteps.pop(); undo; undo = undoSteps.pop()) undo();
}

// A test file that throws while it loads ends without notice, so each sandbox clears up after the last.
// This runs as the module loads, before anything reads an original from Node.
if (nodeHost?.sandboxed) {
  const previousSandbox = Symbol.for('tickzone.uninstallSandbox');
  const shared = nodeHost.realProcess as unknown as Record<symbol, (() => void) | undefined>;
  shared[previousSandbox]?.();
  Object.defineProperty(shared, previousSandbox, { value: uninstall, configurable: true });
  onUninstall(() => delete shared[previousSandbox]);
}
