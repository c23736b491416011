import { context } from '../../zone/context';
import { invokeTask } from '../../zone/task';
import type { Callback } from '../../zone/types';
import { HostTask } from './host-task';
import { jsdomDropsErrorsOf } from './jsdom';

/** While `active`, the patched `addEventListener` and `removeEventListener` go straight to the host. */
export const bypass = { active: false };

/** A harness may have the root zone's listeners run in the zone that dispatches the event, as an emitter's do. */
export const rootListeners = { followDispatcher: (): boolean => false };

/** A host may implement `onclick` through `addEventListener`, and only the call that the user made may make a task. */
export function withoutListenerTasks<T>(work: () => T): T {
  const previous = bypass.active;
  bypass.active = true;
  try {
    return work();
  } finally {
    bypass.active = previous;
  }
}

function classNameOf(target: object): string | undefined {
  // Vitest's window is Node's global object, dressed up.
  return target === globalThis && 'document' in target ? 'Window' : target.constructor?.name;
}

/** A listener or an `on…` handler. Each has a host listener of its own, so order and errors stay the host's. */
export abstract class ListenerTask extends HostTask {
  /** What the host holds in place of the user's function. */
  readonly hostListener: Callback;
  /** Whether the host holds it now. */
  protected attached = false;

  constructor(
    readonly target: object,
    readonly eventName: string,
    callback: Callback,
  ) {
    super('eventTask', `${classNameOf(target)}.addEventListener:${eventName}`, callback, {});
    const fire = (receiver: unknown, args: unknown[]): unknown => this.fire(receiver, args);
    this.hostListener = function (this: unknown, ...args: unknown[]) {
      return fire(this, args);
    };
  }

  override get hostDropsErrors(): boolean {
    return jsdomDropsErrorsOf(this.target);
  }

  /** Ends the task of a listener that the host has let go by itself. */
  release(): void {
    this.attached = false;
    this.cancel();
  }

  protected fire(receiver: unknown, args: unknown[]): unknown {
    if (this.zone === context.root && rootListeners.followDispatcher())
      return this.callback.apply(receiver, args);
    return invokeTask(this, receiver, args);
  }
}
