import { patchModule, patchShared } from '../../host/shared';
import { context } from '../../zone/context';

/** If the signal has aborted already, `events.addAbortListener` uses a `queueMicrotask` that no patch reaches. */
export function patchAbortListener(): void {
  patchModule('events', (events) =>
    patchShared(events, 'addAbortListener', (add) => {
      return function (this: unknown, ...args) {
        const [signal, listener] = args as [AbortSignal | undefined, unknown];
        const { zone } = context;
        if (zone === context.root || !signal?.aborted || typeof listener !== 'function')
          return add.apply(this, args);
        const disposable = add.call(this, signal, () => {});
        zone.scheduleMicroTask('queueMicrotask', () => listener());
        return disposable;
      };
    }),
  );
}
