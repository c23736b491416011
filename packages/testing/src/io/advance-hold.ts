import { hostTime } from '@tickzone/core';
import type { Hold } from '../clock/real-waits';
import { warnOfSilentPeer, warnOfSlowAdvance } from '../reports/real-work';
import type { IoWatch } from './io-watch';
import { holdsTime, type Operation, type Progress } from './operation';
import { Silence } from './silence';
import { Connection } from './sockets';

/**
 * Makes one call of `tickAsync`, or its like, wait for the real work that it sets off. The test asked for time to move, and
 * the next timer may be the very timeout that ends the work. So unlike a waiting body, it gives up in the end.
 */
export class AdvanceHold implements Hold {
  private readonly since: number;
  private readonly silence = new Silence();
  private firstWaitAt: number | undefined = undefined;
  private hasGivenUp = false;
  /** Whether the event loop has turned since time last moved. */
  private hasPaused = false;

  constructor(
    private readonly io: IoWatch,
    private readonly caller: string,
    private readonly stallLimit: number,
  ) {
    this.since = io.beginEpoch();
  }

  get mayHold(): boolean {
    return !this.hasGivenUp && (this.io.hasStarted(this.since) || this.io.sawHttp2);
  }

  holds(beforeJump: boolean): boolean {
    const { io, since, stallLimit } = this;
    if (!this.waitsForHttp2() && !io.isBusy(this.counts, since)) {
      this.hasPaused = false;
      if (beforeJump) io.noteJump();
      return false;
    }
    const now = hostTime.now();
    if (now - (this.firstWaitAt ??= now) >= io.patience()) {
      warnOfSlowAdvance(this.caller, io.pending(since), io.patience());
    } else if (this.silence.hasLasted(stallLimit, io.signs) && !io.isBusy(this.endsAnyway, since)) {
      const silent = io.pending(since).filter(({ periodic }) => !periodic);
      for (const { source } of silent) io.silentPeers.add(source);
      warnOfSilentPeer(this.caller, silent, stallLimit);
    } else {
      return (this.hasPaused = true);
    }
    this.hasGivenUp = true;
    return false;
  }

  /** HTTP/2 sends its frames a turn later, and tells nobody. So any timer may have set some off to the test's own server. */
  private waitsForHttp2(): boolean {
    if (!this.io.sawHttp2) return false;
    const isToOwnServer = (operation: Operation): boolean =>
      operation instanceof Connection && operation.writesUnseen && operation.hasOwnPeer;
    return this.io.isBusy(isToOwnServer) || (!this.hasPaused && this.io.hasQuiet(isToOwnServer));
  }

  private readonly counts = (operation: Operation): boolean =>
    holdsTime(operation) && !(this.io.silentPeers.size > 0 && this.io.silentPeers.has(operation.source));

  private readonly endsAnyway = ({ endsByItself }: Operation, progress: Progress): boolean =>
    endsByItself === true || progress === 'lingering';
}
