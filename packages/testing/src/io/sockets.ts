import type { Socket } from 'node:net';
import { hostTime, patches } from '@tickzone/core';
import {
  hasHttpMessage,
  hasReceivedEnd,
  isShakingHands,
  serverOf,
  undiciParserOf,
  wireOf,
  type Wire,
} from './node-internals';
import { afterCall } from './observe';
import { forCaller, type IoLedger, type Operation, type Progress } from './operation';
import { answeringZones, findPeer, isInFlight } from './peers';

/** Nothing marks the end of a reply, or announces a greeting, on a raw socket. So it stays out this long after a sign of life. */
const LINGER_MS = 50;
/** The same for a reader that has had nothing yet, or that listens for the end. */
const PATIENCE_MS = 1000;

function carriesHttp(socket: Socket): boolean {
  return hasHttpMessage(socket) || undiciParserOf(socket) !== undefined;
}

/** A socket that the test has opened or written to. */
export class Connection implements Operation {
  private peer: Socket | undefined = undefined;
  /** How much had been read when the test last wrote. */
  private readAtLastWrite: number | undefined = undefined;
  private lastTraffic = -1;
  private lastTrafficAt = 0;
  private address = '';

  private constructor(
    private readonly ledger: IoLedger,
    private readonly socket: Socket,
    private wire: Wire,
  ) {}

  /** The test's record of `socket`, unless that is a mock, closed, or only for output as stdio is. */
  static of(ledger: IoLedger, socket: Socket): Connection | undefined {
    const known = ledger.get(socket);
    if (known) return known as Connection;
    const wire = wireOf(socket);
    if (!wire || !socket.readable || 'isTTY' in socket) return undefined;
    const connection = new Connection(ledger, socket, wire);
    ledger.add(socket, connection);
    return connection;
  }

  get source(): string {
    return `socket${this.address}`;
  }

  noteWrite(): void {
    this.readAtLastWrite = carriesHttp(this.socket) ? undefined : this.socket.bytesRead;
  }

  progress(): Progress {
    const { socket, peer } = this;
    if (!socket.destroyed) return this.progressIf(!carriesHttp(socket) && this.expectsRawBytes());
    return this.wire.hasRef?.() || (peer && isInFlight(socket, peer)) ? 'out' : 'over';
  }

  /** The socket's progress, given whether its protocol expects something of the other end. */
  progressIf(expecting: boolean): Progress {
    const { socket } = this;
    // Each address that Node tries gets a new handle.
    this.wire = wireOf(socket) ?? this.wire;
    if (!this.wire.hasRef?.()) return 'quiet';
    const shuttingDown = socket.writableEnded && !socket.writableFinished && socket.writableLength === 0;
    if (socket.connecting || shuttingDown) return 'out';
    if (socket.remotePort) this.address ||= ` to ${socket.remoteAddress}:${socket.remotePort}`;

    const peer = this.peer ?? findPeer(socket);
    if (socket.localPort !== undefined) this.peer = peer;
    const isOwnPeer = peer !== undefined && this.isOwn(peer);
    if (isOwnPeer) Connection.of(this.ledger, peer);
    if (peer && (isInFlight(socket, peer) || isInFlight(peer, socket))) return 'out';
    // The next move is the test's own, and may well wait for its clock.
    if (isOwnPeer) return 'quiet';

    const sending = socket.writableLength > 0 && !socket.writableCorked;
    const canReceive = this.wire.reading !== false && !hasReceivedEnd(socket);
    return sending || isShakingHands(socket) || (expecting && canReceive) ? 'out' : 'quiet';
  }

  private isOwn(peer: Socket): boolean {
    const isOwnClient = !serverOf(peer) && this.ledger.get(peer) !== undefined;
    return isOwnClient || answeringZones(peer).some((zone) => this.ledger.drives(zone));
  }

  private expectsRawBytes(): boolean {
    const { socket } = this;
    const traffic = socket.connecting ? -1 : socket.bytesRead + this.wire.bytesWritten;
    if (traffic !== this.lastTraffic) [this.lastTraffic, this.lastTrafficAt] = [traffic, hostTime.now()];
    const silence = hostTime.now() - this.lastTrafficAt;
    const reads = socket.readableFlowing === true || socket.listenerCount('readable') > 0;
    if (!reads || serverOf(socket)) return silence < LINGER_MS;
    if (this.readAtLastWrite === socket.bytesRead || socket.writableEnded) return true;
    // One 'end' listener is Node's own.
    const wantsMore = socket.bytesRead === 0 || socket.listenerCount('end') > 1;
    return silence < (wantsMore ? PATIENCE_MS : LINGER_MS);
  }
}

export function observeSockets(): void {
  patches.whenLoaded('net', ({ Socket: { prototype } }) => {
    afterCall(prototype, 'connect', (socket) => forCaller((ledger) => Connection.of(ledger, socket)));
    for (const name of ['_write', '_writev']) {
      afterCall(prototype, name, (socket) =>
        forCaller((ledger) => Connection.of(ledger, socket)?.noteWrite()),
      );
    }
  });
}
