// Some native functions work on another thread and tell `async_hooks` nothing. Only their promises show that they are out.
import { nodeHost, patches } from '@tickzone/core';
import { afterCall } from './observe';
import { forCaller, type Progress } from './operation';
import { isPending } from './requests';

function followPromises(source: string, owner: object, names: string[]): void {
  for (const name of names) {
    afterCall(owner, name, (_, __, result) => {
      if (!nodeHost!.builtin('util').types.isPromise(result)) return;
      const progress = (): Progress => (isPending(result) ? 'out' : 'over');
      forCaller((ledger) =>
        ledger.add(result, { source: `${source}.${name}`, endsByItself: true, progress }),
      );
    });
  }
}

/** At start-up, since a file may import the functions by name before any test is watched. */
export function observeSqlite(): void {
  if (nodeHost?.name !== 'node') return;
  patches.module('sqlite', (sqlite) => {
    const functions = Object.keys(sqlite).filter((name) => /^[a-z]/.test(name));
    followPromises('sqlite', sqlite, functions);
  });
}

/** The streaming forms are left out: they may be waiting for the test's own server. */
export function observeWebAssembly(): void {
  if (typeof WebAssembly === 'object') followPromises('WebAssembly', WebAssembly, ['compile', 'instantiate']);
}
