import { replaceProperty } from '../../host/patch-table';
import type { Callback } from '../../zone/types';
import { ignoredOnProperties, prototypeOf, unpatchedEvents } from './globals';
import { onFirstHandler } from './jsdom';
import { ListenerTask, withoutListenerTasks } from './listener-task';

type Setter = (this: unknown, handler: unknown) => void;

const handlersByTarget = new WeakMap<object, Map<string, AssignedHandler>>();
const userFunctions = new WeakMap<object, Callback>();

class AssignedHandler extends ListenerTask {
  constructor(
    private readonly setOnHost: Setter,
    target: object,
    type: string,
    handler: Callback,
  ) {
    super(target, type, handler);
    userFunctions.set(this.hostListener, handler);
  }

  protected beginOnHost(): void {
    withoutListenerTasks(() => this.setOnHost.call(this.target, this.hostListener));
    this.attached = true;
  }

  protected override register(): void {
    let byType = handlersByTarget.get(this.target);
    if (!byType) handlersByTarget.set(this.target, (byType = new Map()));
    byType.set(this.eventName, this);
  }

  protected stopOnHost(): void {
    if (this.attached) withoutListenerTasks(() => this.setOnHost.call(this.target, null));
    this.attached = false;
  }

  override ended(): void {
    const byType = handlersByTarget.get(this.target);
    if (byType?.get(this.eventName) === this) byType.delete(this.eventName);
  }
}

function assignHandler(setOnHost: Setter, target: object, type: string, handler: unknown): void {
  // The host swaps the old handler for the new, which keeps its place among the listeners.
  handlersByTarget.get(target)?.get(type)?.release();
  if (typeof handler === 'function') new AssignedHandler(setOnHost, target, type, handler).start();
  else withoutListenerTasks(() => setOnHost.call(target, handler));
}

function isLeftAlone(owner: object, type: string): boolean {
  return (
    unpatchedEvents.has(type) ||
    ignoredOnProperties.some(
      ({ target, ignoreProperties }) => target === owner && ignoreProperties.includes(type),
    )
  );
}

/** Makes a handler that is assigned to one of `owner`'s own `on…` properties an event task. */
function patchOnProperties(owner: object): void {
  for (const name of Object.getOwnPropertyNames(owner)) {
    if (!name.startsWith('on')) continue;
    const type = name.slice(2);
    const { get, set, configurable } = Object.getOwnPropertyDescriptor(owner, name)!;
    if (!get || !set || !configurable || isLeftAlone(owner, type)) continue;
    replaceProperty(owner, name, {
      get() {
        const handler = get.call(this);
        return userFunctions.get(handler) ?? handler;
      },
      set(handler: unknown) {
        assignHandler(set, this ?? globalThis, type, handler);
      },
    });
  }
}

/** `patchOnProperties` for each of the named classes that the host has. */
export function patchOnPropertiesOf(...classNames: string[]): void {
  for (const name of classNames) {
    const prototype = prototypeOf(name);
    if (prototype) patchOnProperties(prototype);
  }
}

function patchWindowAndElements(): void {
  patchOnProperties(globalThis);
  patchOnPropertiesOf('HTMLElement', 'HTMLBodyElement', 'HTMLFrameSetElement', 'SVGElement');
}

const CLASSES_WITH_HANDLERS = [
  'Animation',
  'BroadcastChannel',
  'Element',
  'EventSource',
  'HTMLMediaElement',
  'IDBDatabase',
  'IDBOpenDBRequest',
  'IDBRequest',
  'IDBTransaction',
  'MediaQueryList',
  'Notification',
  'RTCDataChannel',
  'RTCPeerConnection',
  'ShadowRoot',
  'Worker',
  'XMLHttpRequest',
  'XMLHttpRequestEventTarget',
];

/** Patches the window, documents and elements, which have about ninety properties each, and the other classes. */
export function patchEventHandlers(): void {
  const document = globalThis.document as Document | undefined;
  const patchDocuments = (): void => patchOnPropertiesOf('Document');
  if (!onFirstHandler([document], patchDocuments)) patchDocuments();
  // The window, documents and elements are patched at one time, because the body shares handlers with the window.
  const svg = document?.createElementNS('http://www.w3.org/2000/svg', 'g');
  const samples = [globalThis, document?.documentElement, svg];
  if (!onFirstHandler(samples, patchWindowAndElements)) patchWindowAndElements();
  patchOnPropertiesOf(...CLASSES_WITH_HANDLERS);
}
