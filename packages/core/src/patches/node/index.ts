import type { NodeHost } from '../../host/node';
import { loadPatch } from '../load-patch';
import { patchCrypto } from './crypto';
import { patchDns } from './dns';
import { patchEventEmitter } from './event-emitter';
import { patchFs } from './fs';
import { patchStreams } from './streams';
import { patchNodeTimers } from './timers';

/** Patches Node's own modules. */
export function patchNodeModules(node: NodeHost): void {
  loadPatch('EventEmitter', () => patchEventEmitter(node));
  loadPatch('node_timers', patchNodeTimers);
  loadPatch('fs', patchFs);
  loadPatch('crypto', patchCrypto);
  loadPatch('dns', patchDns);
  loadPatch('streams', patchStreams);
}
