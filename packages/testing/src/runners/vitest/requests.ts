// What a test asks of Vitest's other processes is real I/O, which the watch for that does not see.
import { nodeHost, Zone } from '@tickzone/core';
import { holdForWhoeverAwaits } from '../../io/awaited';
import { openLedgers } from '../../io/operation';
import type { AsyncTestZoneSpec } from '../../specs/async-test-spec';
import { currentFakeAsync, type FakeAsyncZoneSpec } from '../../specs/fake-async-spec';
import type { Library } from '../../scopes/library';
import { onBrowserRequest, onWorkerRequest } from './internals';

/** In a browser, the clocks whose bodies have begun. */
const running = new Set<FakeAsyncZoneSpec>();

function forgetClosed(): void {
  for (const spec of running) if (spec.closed) running.delete(spec);
}

function holdInBrowser(): void {
  onBrowserRequest((source, answer) => {
    forgetClosed();
    const own =
      currentFakeAsync() ?? (Zone.current.get('AsyncTestZoneSpec') as AsyncTestZoneSpec | undefined);
    // Vitest's own `await` may have left the test's zone on the way here.
    const waiting = own ? [own] : [...running];
    if (waiting.length === 0) return answer;
    let isOut = true;
    for (const { io } of waiting) io.add({}, { source, progress: () => (isOut ? 'out' : 'over') });
    return answer.finally(() => (isOut = false));
  });
}

function holdClockForRequests(): void {
  if (!nodeHost) return holdInBrowser();
  onWorkerRequest(
    () => openLedgers.size > 0,
    (name, answer) =>
      holdForWhoeverAwaits(name === 'fetch' ? 'import()' : `a call of Vitest's ${name}`, answer),
  );
}

export const REQUESTS: Library = {
  install: holdClockForRequests,
  otherClock: nodeHost ? undefined : { join: (spec) => (forgetClosed(), running.add(spec)) },
};
