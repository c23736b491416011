import { patchMethod } from '../../host/patch-table';
import { context } from '../../zone/context';
import { prototypeOf } from './globals';

const LIFECYCLE_CALLBACKS = [
  'adoptedCallback',
  'attributeChangedCallback',
  'connectedCallback',
  'connectedMoveCallback',
  'disconnectedCallback',
  'formAssociatedCallback',
  'formDisabledCallback',
  'formResetCallback',
  'formStateRestoreCallback',
];

/** Binds one callback to the current zone. Returns a function that puts the class back as it was. */
function bindCallback(prototype: Record<string, unknown>, name: string): () => void {
  const own = Object.getOwnPropertyDescriptor(prototype, name);
  const value = context.zone.wrap(prototype[name] as () => void, `customElements.define::${name}`);
  Reflect.defineProperty(prototype, name, { value, configurable: true });
  return () =>
    void (own ? Reflect.defineProperty(prototype, name, own) : Reflect.deleteProperty(prototype, name));
}

/**
 * Makes an element's lifecycle callbacks run in the zone that defined it. One that was defined in the root
 * zone, as at import, stays with whichever zone changes the DOM, so that a test owns the timers it starts.
 */
export function patchCustomElements(): void {
  patchMethod(prototypeOf('CustomElementRegistry') ?? {}, 'define', (define) => {
    return function (this: unknown, ...args) {
      const prototype = (args[1] as { prototype?: Record<string, unknown> } | undefined)?.prototype;
      if (context.zone === context.root || !prototype) return define.apply(this, args);
      // The registry reads the callbacks once, during this call.
      const defined = LIFECYCLE_CALLBACKS.filter((name) => typeof prototype[name] === 'function');
      const undoSteps = defined.map((name) => bindCallback(prototype, name));
      try {
        return define.apply(this, args);
      } finally {
        for (const undo of undoSteps) undo();
      }
    };
  });
}
