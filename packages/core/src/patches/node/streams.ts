// Most callbacks of streams, `http`, `zlib` and child processes are listeners underneath, and so keep their
// zone already. Those of writes wait in a buffer, and are called from whichever zone empties it.
import { whenLoaded } from '../../host/module-loads';
import { patchToKeepZone } from './callbacks';

export function patchStreams(): void {
  whenLoaded('stream', ({ Writable, Duplex }) => {
    for (const { name, prototype } of [Writable, Duplex]) {
      for (const method of ['write', 'end']) patchToKeepZone(prototype, method, `${name}.${method}`);
    }
  });
  whenLoaded('http', (http) =>
    patchToKeepZone(http.OutgoingMessage.prototype, 'write', 'OutgoingMessage.write'),
  );
  whenLoaded('dgram', (dgram) => patchToKeepZone(dgram.Socket.prototype, 'send', 'Socket.send'));
}
