// In browser mode Vitest listens for uncaught errors before we load. It also gives the window methods of its own, which
// count the user's listeners for those, and call the unpatched ones.
import { nodeHost, patches } from '@tickzone/core';
import { listenOutsideZones } from '../../scopes/escapes';
import { errorTrackerDisposal } from './internals';

/** A window calls its listeners in the order of their adding, and ours take what has failed a test already. */
function moveVitestsListenersBack(dispose: () => void): void {
  const { removeEventListener } = window;
  window.removeEventListener = (type: string, listener: EventListenerOrEventListenerObject): void => {
    removeEventListener.call(window, type, listener);
    listenOutsideZones(type, listener);
  };
  try {
    dispose();
  } finally {
    window.removeEventListener = removeEventListener;
  }
}

export function mendWindowListeners(): void {
  if (nodeHost) return;
  const dispose = errorTrackerDisposal();
  if (dispose) moveVitestsListenersBack(dispose);
  for (const name of ['addEventListener', 'removeEventListener'] as const) {
    if (!Object.hasOwn(window, name)) continue;
    patches.method(window, name, (count) => (...args) => {
      // Those from before we loaded are removed the old way.
      count.call(window, args[0], name === 'addEventListener' ? null : args[1], args[2]);
      return Reflect.apply(EventTarget.prototype[name], window, args) as unknown;
    });
  }
}
