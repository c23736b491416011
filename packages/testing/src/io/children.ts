import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { Worker } from 'node:worker_threads';
import { patches } from '@tickzone/core';
import { followChannels, onChannel } from './channels';
import { handleOfChild, handleOfWorker, hasOpenPipes, hasReceivedEnd } from './node-internals';
import { afterCall } from './observe';
import { forCaller, type IoLedger, type Operation, type Progress } from './operation';

/** Whether the child cannot go on, or close, until the test reads what it has written. */
function waitsForReader(child: ChildProcess, exited: boolean): boolean {
  return (child.stdio as (Readable | null)[]).some((pipe) => {
    if (!pipe?.readableLength) return false;
    return pipe.readableLength >= pipe.readableHighWaterMark || (exited && hasReceivedEnd(pipe));
  });
}

function childOperation(child: ChildProcess): Operation {
  return {
    get source() {
      return `child process ${child.spawnfile}`;
    },
    progress() {
      const handle = handleOfChild(child);
      // Without `stdio`, `spawn` has thrown.
      if (!child.stdio || !hasOpenPipes(child)) return 'over';
      if (handle && !handle.hasRef?.()) return 'quiet';
      return waitsForReader(child, !handle) ? 'quiet' : 'out';
    },
  };
}

/** The signals that ask a process to end. */
const ENDING_SIGNALS: unknown[] = [undefined, 'SIGTERM', 'SIGINT', 'SIGKILL', 15, 2, 9];

/** Whoever started the child, the test has now asked for its end. The child may refuse. */
function awaitKill(ledger: IoLedger, child: ChildProcess, signal: unknown): void {
  if (!child.killed || !ENDING_SIGNALS.includes(signal)) return;
  const operation = childOperation(child);
  const progress = (): Progress => (handleOfChild(child) ? 'out' : operation.progress());
  ledger.addUnsure(operation, `the end of ${operation.source}`, progress);
}

function progressOfWorker(worker: Worker): Progress {
  const handle = handleOfWorker(worker);
  if (!handle) return 'over';
  return handle.hasRef?.() ? 'out' : 'quiet';
}

/** Workers that have been sent a message, and have not sent one since. */
const askedWorkers = new WeakSet<Worker>();

/** A worker from before the test is the test's business only until it has answered. */
function awaitAnswer(ledger: IoLedger, worker: Worker): void {
  askedWorkers.add(worker);
  if (ledger.get(worker)) return ledger.renew(worker);
  const isAwaited = (): boolean => askedWorkers.has(worker) && worker.listenerCount('message') > 0;
  ledger.add(worker, {
    source: 'Worker.postMessage',
    progress: () => (isAwaited() ? progressOfWorker(worker) : 'quiet'),
  });
}

/** Child processes and workers. */
export function observeChildren(): void {
  onChannel<{ process: ChildProcess }>('child_process', ({ process: child }) =>
    forCaller((ledger) => ledger.add(child, childOperation(child))),
  );
  onChannel<{ worker: Worker }>('worker_threads', ({ worker }) =>
    forCaller((ledger) => ledger.add(worker, { source: 'Worker', progress: () => progressOfWorker(worker) })),
  );
  patches.whenLoaded('child_process', ({ ChildProcess: { prototype } }) => {
    followChannels();
    afterCall(prototype, 'kill', (child, [signal]) =>
      forCaller((ledger) => awaitKill(ledger, child, signal)),
    );
  });
  patches.whenLoaded('worker_threads', ({ Worker: { prototype } }) => {
    followChannels();
    afterCall(prototype, 'postMessage', (worker) => forCaller((ledger) => awaitAnswer(ledger, worker)));
    afterCall(prototype, 'terminate', (worker) =>
      forCaller((ledger) =>
        ledger.add(worker, {
          source: 'Worker.terminate',
          progress: () => (handleOfWorker(worker) ? 'out' : 'over'),
        }),
      ),
    );
    patches.shared(prototype, 'emit', (emit) => {
      return function (this: unknown, ...args) {
        if (args[0] === 'message') askedWorkers.delete(this as Worker);
        return emit.apply(this, args);
      };
    });
  });
}
