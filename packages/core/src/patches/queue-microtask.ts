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

  // The host's own function makes the ticket, so an error that no zone takes is reported as the host would.
  override scheduleOnHost(): void {
    jobQueue.push(this);
    inRootZone(() => this.queueOnHost.call(globalThis, () => this.redeem()));
  }

  // No promise hook sees this job begin.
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
