import { needTracking } from './tracking';

/** Hears, in the zone concerned, of a promise being made or awaited while it is pending. */
export type WaitListener = (source: 'new Promise' | 'await', isOpen: () => boolean) => void;

export const waitWatch: { listener: WaitListener | undefined } = { listener: undefined };

/** For diagnosing a wait that never ends. It slows every promise down, so pass `undefined` when done. */
export function watchPromiseWaits(listener: WaitListener | undefined): void {
  waitWatch.listener = listener;
  needTracking(waitWatch, listener !== undefined);
}
