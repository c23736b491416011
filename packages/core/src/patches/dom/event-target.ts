import { originalOf, patchMethod, replaceProperty, type HostFunction } from '../../host/patch-table';
import { isObject } from '../../microtasks/intrinsics';
import type { Callback } from '../../zone/types';
import { passiveEvents, unpatchedEvents } from './globals';
import { bypass, ListenerTask, withoutListenerTasks } from './listener-task';

interface ListenerMethods {
  addEventListener: HostFunction;
  removeEventListener: HostFunction;
}

/** The listeners for one event of one target, by what the user gave. */
interface Siblings {
  bubbling?: Map<unknown, AddedListener>;
  capturing?: Map<unknown, AddedListener>;
}

const listenersByTarget = new WeakMap<object, Map<string, Siblings>>();
const listenersBySignal = new WeakMap<AbortSignal, Set<AddedListener>>();

let listenersAdded = 0;

function siblingsOf(target: object, type: string, capture: boolean): Map<unknown, AddedListener> | undefined {
  const siblings = listenersByTarget.get(target)?.get(type);
  return capture ? siblings?.capturing : siblings?.bubbling;
}

function captures(options: unknown): boolean {
  return Boolean(isObject(options) ? (options as EventListenerOptions).capture : options);
}

/** The host looks `handleEvent` up at each dispatch, and so does this. */
function callbackFor(listener: object): Callback {
  if (typeof listener === 'function') return listener;
  return (event: Event) => (listener as EventListenerObject).handleEvent(event);
}

function listenersEndedBy(signal: AbortSignal): Set<AddedListener> {
  const known = listenersBySignal.get(signal);
  if (known) return known;
  const tasks = new Set<AddedListener>();
  listenersBySignal.set(signal, tasks);
  const releaseAll = (): void => {
    if (signal.aborted) for (const task of tasks) task.release();
  };
  withoutListenerTasks(() => signal.addEventListener('abort', releaseAll));
  return tasks;
}

class AddedListener extends ListenerTask {
  readonly order = listenersAdded++;
  private readonly capture: boolean;
  private readonly once: boolean;
  private spent = false;
  private readonly signal: AbortSignal | undefined;

  constructor(
    private readonly host: ListenerMethods,
    target: object,
    type: string,
    readonly listener: object,
    readonly options: unknown,
  ) {
    super(target, type, callbackFor(listener));
    const { once, signal } = isObject(options) ? (options as AddEventListenerOptions) : NO_OPTIONS;
    this.capture = captures(options);
    this.once = Boolean(once);
    this.signal = signal;
  }

  /** A signal takes the listener off before its `abort` event tells us. */
  get listening(): boolean {
    return !this.spent && !this.signal?.aborted;
  }

  /** The host ignores the duplicate, unless it has dropped its listeners unseen, as `document.open` does. */
  addAgain(options: unknown): void {
    if (this.attached) this.addToHost(options);
  }

  private addToHost(options: unknown): void {
    withoutListenerTasks(() =>
      this.host.addEventListener.call(this.target, this.eventName, this.hostListener, options),
    );
  }

  protected beginOnHost(): void {
    this.addToHost(this.options);
    this.attached = true;
    if (this.signal) listenersEndedBy(this.signal).add(this);
  }

  protected override register(): void {
    const { target, eventName } = this;
    let byType = listenersByTarget.get(target);
    if (!byType) listenersByTarget.set(target, (byType = new Map()));
    let siblings = byType.get(eventName);
    if (!siblings) byType.set(eventName, (siblings = { bubbling: undefined, capturing: undefined }));
    (siblings[this.capture ? 'capturing' : 'bubbling'] ??= new Map()).set(this.listener, this);
  }

  protected stopOnHost(): void {
    if (!this.attached) return;
    this.attached = false;
    // Node ignores a bare `true` here.
    const options = { capture: this.capture };
    withoutListenerTasks(() =>
      this.host.removeEventListener.call(this.target, this.eventName, this.hostListener, options),
    );
  }

  override ended(): void {
    const siblings = siblingsOf(this.target, this.eventName, this.capture);
    // A `once` listener may have added itself again.
    if (siblings?.get(this.listener) === this) siblings.delete(this.listener);
    if (this.signal) listenersBySignal.get(this.signal)?.delete(this);
  }

  protected override fire(receiver: unknown, args: unknown[]): unknown {
    if (!this.once) return super.fire(receiver, args);
    // The host has taken it off already, so the listener may add itself again.
    this.attached = false;
    this.spent = true;
    try {
      return super.fire(receiver, args);
    } finally {
      this.cancel();
    }
  }
}

const NO_OPTIONS: AddEventListenerOptions = {};

function listenersOf(target: object, type?: string): AddedListener[] {
  const byType = listenersByTarget.get(target);
  return (type === undefined ? [...(byType?.values() ?? [])] : [byType?.get(type)]).flatMap((siblings) =>
    [...(siblings?.bubbling?.values() ?? []), ...(siblings?.capturing?.values() ?? [])]
      .filter((task) => task.listening)
      .sort((a, b) => a.order - b.order),
  );
}

function findListener(target: object, [type, listener, options]: unknown[]): AddedListener | undefined {
  const task = siblingsOf(target, String(type), captures(options))?.get(listener);
  return task?.listening ? task : undefined;
}

/** Node's own modules add listeners that their target must not keep alive. */
function isWeak(options: object): boolean {
  return Object.getOwnPropertySymbols(options).some((key) => key.description === 'kWeak');
}

/** Whether the host would refuse or ignore the call, or keep the listener in a way that a task cannot. */
function isForHostAlone(target: unknown, [type, listener, options]: unknown[]): boolean {
  if (bypass.active || !isObject(target) || !isObject(listener) || typeof type === 'symbol') return true;
  return isObject(options) && ((options as AddEventListenerOptions).signal?.aborted || isWeak(options));
}

function madePassive(options: unknown): AddEventListenerOptions {
  const given: AddEventListenerOptions = isObject(options) ? options : { capture: Boolean(options) };
  return { ...given, passive: given.passive ?? true };
}

/** Patches the pair of methods on `owner`. They act on `this`, or on `boundTo` if there is one. */
function patchListenerMethods(owner: object, boundTo?: object): void {
  const host: ListenerMethods = {
    addEventListener: originalOf(owner as ListenerMethods, 'addEventListener'),
    removeEventListener: originalOf(owner as ListenerMethods, 'removeEventListener'),
  };

  patchMethod(owner, 'addEventListener', (add) => {
    return function (this: unknown, ...args) {
      const target = boundTo ?? this ?? globalThis;
      if (isForHostAlone(target, args)) return add.apply(this, args);
      const type = String(args[0]);
      const options = passiveEvents.has(type) ? madePassive(args[2]) : args[2];
      if (unpatchedEvents.has(type)) return add.call(this, type, args[1], options);
      const duplicate = findListener(target, args);
      if (duplicate) duplicate.addAgain(options);
      else new AddedListener(host, target, type, args[1] as object, options).start();
      return undefined;
    };
  });
  patchMethod(owner, 'removeEventListener', (remove) => {
    return function (this: unknown, ...args) {
      const task = bypass.active ? undefined : findListener(boundTo ?? this ?? globalThis, args);
      return task ? task.cancel() : remove.apply(this, args);
    };
  });
  for (const [name, value] of Object.entries(addedMethods)) {
    if (!boundTo || !(name in boundTo)) replaceProperty(owner, name, { value, writable: true });
  }
}

const addedMethods = {
  eventListeners(this: object | undefined, type?: string): object[] {
    return listenersOf(this ?? globalThis, type).map((task) => task.listener);
  },
  removeAllListeners(this: object | undefined, type?: string): void {
    for (const task of listenersOf(this ?? globalThis, type)) task.cancel();
  },
};

/** The object that `start` inherits `addEventListener` from. */
function ownerOfListenerMethods(start: object | null | undefined): object | undefined {
  if (!start) return undefined;
  return Object.hasOwn(start, 'addEventListener')
    ? start
    : ownerOfListenerMethods(Object.getPrototypeOf(start));
}

/** Makes each listener an event task of the zone that adds it. */
export function patchEventTarget(): void {
  // Vitest has jsdom's `EventTarget` beside Node's `AbortSignal`.
  const classes = [globalThis.EventTarget, globalThis.AbortSignal];
  for (const owner of new Set(classes.map((type) => ownerOfListenerMethods(type?.prototype)))) {
    if (owner) patchListenerMethods(owner);
  }
  // Jest and Vitest give the window a pair of its own, bound to the host's.
  if (Object.hasOwn(globalThis, 'addEventListener')) patchListenerMethods(globalThis, globalThis);
}
