// Callbacks that Node calls straight from native code, with no listener, tick or promise in between to keep their zone.
// From Node 24 the runtime carries the zone to most of them.
import { whenLoaded } from '../../host/module-loads';
import { replaceValue } from '../../host/patch-table';
import { patchModule, patchShared, watchShared } from '../../host/shared';
import { tracksOnDemand } from '../../microtasks/tracking';
import { context } from '../../zone/context';
import { bindLastCallback, patchOptionsToKeepZone, patchToKeepZone } from './callbacks';

const HANDSHAKE = ['ALPNCallback', 'pskCallback', 'SNICallback'];
const ON_READ = 'onread.callback';

/** `send` is a method of each child that has a channel, and of no prototype. */
function patchSend({ ChildProcess }: typeof import('node:child_process')): void {
  watchShared(ChildProcess.prototype, 'spawn', (spawn) => {
    return function (this: unknown, ...args) {
      const result = spawn.apply(this, args);
      const child = this as { send?: (...args: unknown[]) => unknown };
      const { send } = child;
      if (!send || context.zone === context.root) return result;
      child.send = function (...sendArgs) {
        return send.apply(this, bindLastCallback(sendArgs, 'ChildProcess.send'));
      };
      return result;
    };
  });
}

/** Node does not export the class of a session, so it is patched when the first client connects. */
function patchSessions(http2: object): void {
  let isPatched = false;
  patchShared(http2, 'connect', (connect) => {
    return function (this: unknown, ...args) {
      const session = connect.apply(this, args);
      if (isPatched) return session;
      isPatched = true;
      const prototype = Object.getPrototypeOf(Object.getPrototypeOf(session)) as object;
      for (const name of ['ping', 'settings']) patchToKeepZone(prototype, name, `Http2Session.${name}`);
      return session;
    };
  });
}

export function patchNativeCallbacks(): void {
  patchModule('sqlite', (sqlite) => patchOptionsToKeepZone(sqlite, 'backup', ['progress']));
  if (tracksOnDemand) return;
  whenLoaded('child_process', patchSend);
  patchModule('net', (net) => {
    patchOptionsToKeepZone(net, 'connect', [ON_READ]);
    replaceValue(net, 'createConnection', net.connect);
  });
  patchModule('tls', (tls) => {
    patchOptionsToKeepZone(tls, 'connect', [ON_READ, 'pskCallback']);
    patchOptionsToKeepZone(tls, 'createServer', HANDSHAKE);
  });
  patchModule('https', (https) => patchOptionsToKeepZone(https, 'createServer', HANDSHAKE));
  patchModule('http2', (http2) => {
    patchOptionsToKeepZone(http2, 'createSecureServer', HANDSHAKE);
    patchSessions(http2);
  });
}
