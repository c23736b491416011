import type { NodeHost } from '../../host/node';
import { patchMethod, type HostFunction } from '../../host/patch-table';
import { isDrainingEngine } from '../../microtasks/engine-drain';
import { RequestedMicrotask, throwLater, tickQueue } from '../../microtasks/microtask';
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
  scheduleIn(zone: Zone): void {
    (this as { zone: Zone }).zone = zone;
    this.scheduleOnHost();
  }

  protected override run(): void {
    const { zone } = this;
    withZone(zone, () => {
      try {
        this.callback(...this.args);
      } catch (error) {
        if (zone.delegate.handleError(zone, error)) throw error;
      }
    });
  }
}

function patchProcess(process: NodeJS.Process, usedByHostOnly: boolean): void {
  patchMethod(process, 'nextTick', (nextTick) => (callback, ...args) => {
    const { zone } = context;
    if (typeof callback !== 'function') nextTick(callback);
    else if (zone === context.root) nextTick(callGuarded, callback, args);
    else if (usedByHostOnly) new HostTick(callback, args, nextTick).scheduleIn(zone);
    else zone.scheduleTask(new Tick(callback, args, nextTick));
  });
}

export function patchNextTick({ process, realProcess }: NodeHost): void {
  patchProcess(process, false);
  if (realProcess !== process) patchProcess(realProcess, true);
}
