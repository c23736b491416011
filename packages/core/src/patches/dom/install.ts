import { loadPatch } from '../load-patch';
import { patchCanvas } from './canvas';
import { patchCustomElements } from './custom-elements';
import { patchEventTarget } from './event-target';
import { patchFetch } from './fetch';
import { patchGeolocation } from './geolocation';
import { patchObserver } from './observers';
import { patchGlobalEventHandlers, patchOnPropertiesOf } from './on-properties';
import { patchXhr } from './xhr';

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

/** Patches the web APIs that the host has. Node has a few of them, and loads each when its global is first read. */
export function installDomPatches(): void {
  const hasDom = 'XMLHttpRequest' in globalThis;
  loadPatch('EventTarget', patchEventTarget);
  loadPatch('fetch', patchFetch);
  loadPatch('on_property', () => {
    patchOnPropertiesOf('AbortSignal');
    loadPatch('MessagePort', () => patchOnPropertiesOf('MessagePort'));
    if (!hasDom) return;
    patchGlobalEventHandlers();
    patchOnPropertiesOf(...CLASSES_WITH_HANDLERS);
    loadPatch('WebSocket', () => patchOnPropertiesOf('WebSocket'));
  });
  if (!hasDom) return;
  loadPatch('XHR', patchXhr);
  loadPatch('FileReader', () => patchOnPropertiesOf('FileReader'));
  loadPatch('canvas', patchCanvas);
  loadPatch('customElements', patchCustomElements);
  loadPatch('geolocation', patchGeolocation);
  for (const name of ['MutationObserver', 'IntersectionObserver', 'ResizeObserver']) {
    loadPatch(name, () => patchObserver(name));
  }
}
