import { hostTime } from '@tickzone/core';
import type { Hold } from '../clock/real-waits';
import { warnOfSilentPeer, warnOfSlowAdvance } from '../reports/real-work';
import type { IoWatch } from './io-watch';
import { holdsTime, type Operation, type Progress } from './operation';
import { Silence } from './silence';

/**
 * Makes one call of `tickAsync`, or its like, wait for the real work that it sets off. The test asked for time to move, and
 * the next timer may be the very timeout that ends the work. So unlike a waiting body, it gives up in the end.
 */
export class AdvanceHold implements Hold {
  private readonly since: number;
  private readonly silence = new Silence();
  private firstWaitAt: number | undefined = undefined;
  private hasGivenUp = false;

  constructor(
    private readonly io: IoWatch,
    private readonly caller: string,
    private readonly stallLimit: number,
  ) {
    this.since = io.beginEpoch();
  }

  get mayHold(): boolean {
    return !this.hasGivenUp && this.io.hasStarted(this.since);
  }

  holds(beforeJump: boolean): boolean {
    const { io, since, stallLimit } = this;
    if (!io.isBusy(this.counts, since)) {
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
      return true;
    }
    this.hasGivenUp = true;
    return false;
  }

  private readonly counts = (operation: Operation): boolean =>
    holdsTime(operation) && !(this.io.silentPeers.size > 0 && this.io.silentPeers.has(operation.source));

  private readonly endsAnyway = ({ endsByItself }: Operation, progress: Progress): boolean =>
    endsByItself === true || progress === 'lingering';
}
