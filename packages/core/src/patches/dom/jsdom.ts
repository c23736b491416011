// What Tickzone knows of jsdom's insides. Where a probe fails, the caller takes the path that browsers take.
import { replaceProperty, type HostFunction } from '../../host/patch-table';

interface HandlerStore {
  _setEventHandlerFor: HostFunction;
}

/** jsdom links each public object and its implementation under the symbols `impl` and `wrapper`. */
function linked(object: object, link: 'impl' | 'wrapper'): object | undefined {
  const key = Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === link);
  return key && (object as Record<symbol, object>)[key];
}

/** The object behind one of jsdom's public ones. */
export function jsdomImplementationOf(object: object): object | undefined {
  return linked(object, 'impl');
}

/** jsdom reports a listener's error to the window of the target's document. With none, it drops the error unseen. */
export function jsdomDropsErrorsOf(target: object): boolean {
  type Owned = { _ownerDocument?: { _defaultView?: unknown } };
  const implementation: Owned | undefined = linked(target, 'impl');
  if (!implementation || '_document' in target) return false;
  return !(implementation._ownerDocument ?? (target as Owned)._ownerDocument)?._defaultView;
}

/** Where jsdom keeps the one method that all of `sample`'s `on…` setters call. */
function handlerStoreOf(sample: object): HandlerStore | undefined {
  let store: object | null | undefined = sample === globalThis ? sample : linked(sample, 'impl');
  while (store && !Object.hasOwn(store, '_setEventHandlerFor')) store = Object.getPrototypeOf(store);
  return (store ?? undefined) as HandlerStore | undefined;
}

/**
 * Puts `patch` off until an `on…` property is first set on something like one of `samples`, and then sets
 * it again through the patch. Returns `false` where jsdom has no such method to watch.
 *
 * V8 rebuilds a prototype that is in use for each accessor that is redefined, which for `Document` and
 * `HTMLElement` takes milliseconds, and most test files never set a handler.
 */
export function onFirstHandler(samples: (object | null | undefined)[], patch: () => void): boolean {
  const stores = samples.map((sample) => sample && handlerStoreOf(sample));
  if (!stores.every((store) => store != null)) return false;
  let patched = false;
  for (const store of stores) {
    const setHandler = store._setEventHandlerFor;
    replaceProperty(store, '_setEventHandlerFor', {
      writable: true,
      value(this: unknown, type: string, converted: unknown) {
        if (patched) return setHandler.call(this, type, converted);
        patched = true;
        patch();
        // An inline handler or `null` has none.
        const handler = (converted as { objectReference?: object } | null)?.objectReference;
        const target = store === (globalThis as object) ? globalThis : linked(this as object, 'wrapper');
        if (!handler || !target) return setHandler.call(this, type, converted);
        return Reflect.set(target, `on${type}`, handler);
      },
    });
  }
  return true;
}

/** Whether `method` is one of jsdom's generated ones. */
export function isJsdomMethod(method: object): boolean {
  return String(method).includes('implSymbol');
}
