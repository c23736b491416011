import type { NodeHost } from '../../host/node';
import { patchMethod, type HostFunction } from '../../host/patch-table';
import { isDrainingEngine } from '../../microtasks/engine-drain';
import { enterBacklog, hostJobs, leaveBacklog } from '../../microtasks/host-jobs';
import { RequestedMicrotask, throwLater, tickQueue } from '../../microtasks/microtask';
import { tracking } from '../../microtasks/tracking';
import { context, withZone } from '../../zone/context';
import type { Callback } from '../../zone/types';
import type { Zone } from '../../zone/zone';

// Node aborts if a nextTick callback throws out of a nested drain, so none may.
function callGuarded(callback: Callback, args: unknown[]): void {
  if (!isDrainingEngine()) return void callback(...args);
  try {
    callback(...args);
  } catch (error) {
    throwLater(error);
  }
}

/** Where the runtime carries the zone, all that a tick with no task needs is that the zone gets its error. */
function callInCarriedZone(zone: Zone, callback: Callback, args: unknown[]): void {
  try {
    callback(...args);
  } catch (error) {
    callGuarded(offerError, [zone, error]);
  }
}

function offerError(zone: Zone, error: unknown): void {
  if (zone.delegate.handleError(zone, error)) throw error;
}

function redeem(task: RequestedMicrotask): void {
  if (isDrainingEngine()) task.redeemSafely();
  else task.redeem();
}

class Tick extends RequestedMicrotask {
  constructor(
    callback: Callback,
    protected readonly args: unknown[],
    private readonly nextTick: HostFunction,
  ) {
    super('process.nextTick', callback);
  }

  override scheduleOnHost(): void {
    tickQueue.push(this);
    this.nextTick(redeem, this);
  }

  protected override run(): void {
    this.runCount++;
    this.zone.runTask(this, undefined, this.args);
  }
}

/**
 * A tick that Node's own modules ask for on behalf of a sandbox. It keeps its zone, but is no task:
 * writing a log line would otherwise start Angular's change detection.
 */
class HostTick extends Tick {
  private readonly backlog = hostJobs.running;

  scheduleIn(zone: Zone): void {
    (this as { zone: Zone }).zone = zone;
    this.scheduleOnHost();
  }

  protected override run(): void {
    const { zone, backlog } = this;
    if (backlog) enterBacklog(backlog);
    withZone(zone, () => {
      try {
        this.callback(...this.args);
      } catch (error) {
        offerError(zone, error);
      } finally {
        if (backlog) leaveBacklog();
      }
    });
  }
}

function patchProcess(process: NodeJS.Process, usedByHostOnly: boolean): void {
  patchMethod(process, 'nextTick', (nextTick) => (callback, ...args) => {
    const { zone } = context;
    if (typeof callback !== 'function') nextTick(callback);
    else if (zone === context.root) nextTick(callGuarded, callback, args);
    else if (usedByHostOnly && !tracking.isOn) nextTick(callInCarriedZone, zone, callback, args);
    else if (usedByHostOnly) new HostTick(callback, args, nextTick).scheduleIn(zone);
    else zone.scheduleTask(new Tick(callback, args, nextTick));
  });
}

export function patchNextTick({ process, realProcess }: NodeHost): void {
  patchProcess(process, false);
  if (realProcess !== process) patchProcess(realProcess, true);
}
