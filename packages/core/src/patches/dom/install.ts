import { loadPatch } from '../load-patch';
import { patchEventTarget } from './event-target';
import { patchFetch } from './fetch';
import { patchObserver } from './observers';
import { patchOnProperties, patchOnPropertiesOf } from './on-properties';
import { patchXhr } from './xhr';

const CLASSES_WITH_HANDLERS = [
  'Animation',
  'BroadcastChannel',
  'Document',
  'Element',
  'EventSource',
  'HTMLBodyElement',
  'HTMLElement',
  'HTMLFrameSetElement',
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
  'SVGElement',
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
    patchOnProperties(globalThis);
    patchOnPropertiesOf(...CLASSES_WITH_HANDLERS);
    for (const name of ['FileReader', 'WebSocket']) loadPatch(name, () => patchOnPropertiesOf(name));
  });
  if (!hasDom) return;
  loadPatch('XHR', patchXhr);
  for (const name of ['MutationObserver', 'IntersectionObserver', 'ResizeObserver']) {
    loadPatch(name, () => patchObserver(name));
  }
}
