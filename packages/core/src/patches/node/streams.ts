// Most callbacks of streams, `http`, `zlib` and child processes are listeners underneath, and so keep their
// zone already. Those of writes wait in a buffer, and are called from whichever zone empties it.
import { whenLoaded } from '../../host/module-loads';
import { patchToKeepZone } from './callbacks';

function patchWrites({ name, prototype }: { name: string; prototype: object }): void {
  for (const method of ['write', 'end']) patchToKeepZone(prototype, method, `${name}.${method}`);
}

export function patchStreams(): void {
  whenLoaded('stream', ({ Writable, Duplex }) => [Writable, Duplex].forEach(patchWrites));
  whenLoaded('http', ({ OutgoingMessage }) => patchWrites(OutgoingMessage));
  whenLoaded('dgram', ({ Socket }) => patchToKeepZone(Socket.prototype, 'send', 'Socket.send'));
}
