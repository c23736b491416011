import { patchMethod, type HostFunction } from '../host/patch-table';
import { announceSuspectedJob } from '../microtasks/engine-jobs';
import { jobQueue, RequestedMicrotask } from '../microtasks/microtask';
import { context, inRootZone } from '../zone/context';
import type { Callback } from '../zone/types';

class QueuedMicrotask extends RequestedMicrotask {
  constructor(
    callback: Callback,
    private readonly queueOnHost: HostFunction,
  ) {
    super('queueMicrotask', callback);
  }

  // Through the host's own function, so that an error which no zone takes is reported as the host would.
  override scheduleOnHost(): void {
    jobQueue.push(this);
    inRootZone(() => this.queueOnHost.call(globalThis, () => this.redeem()));
  }

  // No promise hook sees this job begin, so it must itself tell the zone of a promise job that may be queued behind it.
  protected override run(): void {
    announceSuspectedJob();
    super.run();
  }
}

export function patchQueueMicrotask(): void {
  patchMethod(globalThis, 'queueMicrotask', (original) => (...args) => {
    const [callback] = args;
    if (typeof callback !== 'function') return original.apply(globalThis, args);
    context.zone.scheduleTask(new QueuedMicrotask(callback, original));
    return undefined;
  });
}
