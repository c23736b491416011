// A connection may have both of its ends in this process. Then it is known exactly whether bytes are on their way.
import type { Socket } from 'node:net';
import { host, type Zone } from '@tickzone/core';
import { activeSockets, hasReceivedEnd, serverOf, wireOf } from './node-internals';

/** The open TCP sockets that are known, by their own port and their other end's. It is kept while any test is watched. */
const ends = new Map<string, Socket>();
/** Sockets whose ports have not been asked for yet. Those of a client are unknown until it has connected. */
const newcomers = new Set<Socket>();
let knowsOlderEnds = false;

export function noteSocket(socket: Socket): void {
  newcomers.add(socket);
}

/** Call it while the socket is open. Node keeps the ports from then on. */
function noteEnd(socket: Socket): void {
  if (socket.connecting) return;
  newcomers.delete(socket);
  if (socket.remotePort !== undefined) ends.set(`${socket.localPort} ${socket.remotePort}`, socket);
}

export function forgetSocket(socket: Socket): void {
  newcomers.delete(socket);
  if (ends.size > 0) ends.delete(`${socket.localPort} ${socket.remotePort}`);
}

export function forgetSockets(): void {
  if (!knowsOlderEnds && newcomers.size === 0) return;
  ends.clear();
  newcomers.clear();
  knowsOlderEnds = false;
}

/** Whether each end has read all that the other wrote. */
export function areLevel(socket: Socket, other: Socket): boolean {
  const [near, far] = [wireOf(socket), wireOf(other)];
  return Boolean(near && far && near.bytesRead === far.bytesWritten && near.bytesWritten === far.bytesRead);
}

export function findTcpPeer(socket: Socket): Socket | undefined {
  if (!knowsOlderEnds) activeSockets().forEach(noteSocket);
  knowsOlderEnds = true;
  const key = `${socket.remotePort} ${socket.localPort}`;
  if (!ends.has(key)) newcomers.forEach(noteEnd);
  return ends.get(key);
}

/** A pipe has no ports. Its ends can only be told by their counts, and so only while nothing is in flight. */
export function findPipePeer(socket: Socket): Socket | undefined {
  const wire = wireOf(socket);
  if (!wire || wire.bytesRead + wire.bytesWritten === 0) return undefined;
  const isAccepted = Boolean(serverOf(socket));
  return activeSockets().find(
    (other) =>
      Boolean(serverOf(other)) !== isAccepted && other.localPort === undefined && areLevel(socket, other),
  );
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
