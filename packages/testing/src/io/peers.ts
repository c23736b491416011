// A connection may have both of its ends in this process. Then it is known exactly whether bytes are on their way.
import type { Socket } from 'node:net';
import { host, type Zone } from '@tickzone/core';
import { activeSockets, hasReceivedEnd, serverOf, wireOf } from './node-internals';

function isOtherEnd(socket: Socket, other: Socket): boolean {
  if (Boolean(serverOf(socket)) === Boolean(serverOf(other))) return false;
  if (socket.localPort !== undefined)
    return socket.localPort === other.remotePort && socket.remotePort === other.localPort;
  // A pipe has no ports. Its ends can only be told by their counts, and so only while nothing is in flight.
  const [near, far] = [wireOf(socket), wireOf(other)];
  if (!near || !far || other.localPort !== undefined || near.bytesRead + near.bytesWritten === 0)
    return false;
  return near.bytesRead === far.bytesWritten && near.bytesWritten === far.bytesRead;
}

export function findPeer(socket: Socket): Socket | undefined {
  return activeSockets().find((other) => isOtherEnd(socket, other));
}

/** Whether `to` is about to get bytes, or the end of the stream, from `from`. */
export function isInFlight(from: Socket, to: Socket): boolean {
  const receiver = wireOf(to);
  if (!receiver || receiver.reading === false || hasReceivedEnd(to)) return false;
  if (from.destroyed || from.writableEnded || (from.writableLength > 0 && !from.writableCorked)) return true;
  return (wireOf(from)?.bytesWritten ?? 0) > receiver.bytesRead;
}

/** The zones of the listeners that would answer what arrives at `socket`. Who called `listen` does not matter. */
export function answeringZones(socket: Socket): Zone[] {
  const server = serverOf(socket);
  const candidates: [object | undefined, string[]][] = [
    [server, ['request', 'stream', 'upgrade']],
    [socket, ['data', 'readable']],
    [server, ['connection', 'secureConnection']],
  ];
  for (const [emitter, events] of candidates) {
    const zones = emitter ? events.flatMap((event) => host.zonesListeningTo(emitter, event)) : [];
    if (zones.length > 0) return zones;
  }
  return [];
}
