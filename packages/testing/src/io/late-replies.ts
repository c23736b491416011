// A raw socket that has fallen silent is taken to be idle. Where data then proves that wrong, the user has to know.
import type { Socket } from 'node:net';
import { warnOfLateReply } from '../reports/real-work';
import { tap } from './observe';
import type { IoLedger } from './operation';

/** For each socket that has ever been taken for idle: what to do about the next data. */
const onNextData = new WeakMap<Socket, (() => void) | undefined>();

/** Warns if data comes next, with no write before it, and time has jumped meanwhile. The test may have ended by then. */
export function suspectLateReply(ledger: IoLedger, socket: Socket): void {
  const { jumps } = ledger;
  const { bytesWritten } = socket;
  const work = ledger.describe(socket)!;
  if (!onNextData.has(socket)) {
    tap(socket, 'push', (push, args) => {
      if (args[0] !== null) onNextData.get(socket)?.();
      onNextData.set(socket, undefined);
      return push.apply(socket, args);
    });
  }
  onNextData.set(socket, () => {
    const isLate = ledger.jumps > jumps && socket.bytesWritten === bytesWritten;
    if (isLate && ledger.awaitedInRealTime === 0) warnOfLateReply(work);
  });
}
