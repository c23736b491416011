import type { Socket } from 'node:net';
import { patches } from '@tickzone/core';
import { SOCKET_LINGER_MS, SOCKET_PATIENCE_MS } from '../base/limits';
import { followChannels, onChannel } from './channels';
import { Conversation } from './conversation';
import { suspectLateReply } from './late-replies';
import {
  asyncIdOf,
  carriesHttp,
  hasOnRead,
  hasReceivedEnd,
  isShakingHands,
  serverOf,
  wireOf,
  type Wire,
} from './node-internals';
import { afterCall, beforeCall } from './observe';
import { forCaller, openLedgers, type IoLedger, type Operation, type Progress } from './operation';
import {
  answeringZones,
  areLevel,
  findPipePeer,
  findTcpPeer,
  forgetSocket,
  isInFlight,
  noteSocket,
} from './peers';
import { Silence } from './silence';

/** How many sockets the servers of this process have accepted. While that grows, a connection's other end may be next. */
let accepted = 0;
/** Who has to hear of a write on a wire, or of its closing: the connections at either end. */
const connectionsAt = new WeakMap<Wire, Set<Connection>>();

interface Chunk {
  readonly chunk: string | Buffer;
  readonly encoding: BufferEncoding;
}

const isEnding = (socket: Socket): boolean => socket.destroyed || socket.writableEnded;

const isShuttingDown = (socket: Socket): boolean =>
  socket.writableEnded && !socket.writableFinished && socket.writableLength === 0;

/** A socket that the test has opened, written to or closed. */
export class Connection implements Operation {
  private peer: Socket | undefined = undefined;
  private peerWire: Wire | undefined = undefined;
  /** Whether the other end is in this process, and waits for the test. It is as of the last look. */
  hasOwnPeer = false;
  /** How much had been read when the test last wrote. */
  private readAtLastWrite: number | undefined = undefined;
  private isSuspected = false;
  writesUnseen = false;
  private readonly silence = new Silence();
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
    if (!wire || !(socket.readable || socket.destroyed) || 'isTTY' in socket) return undefined;
    const connection = new Connection(ledger, socket, wire);
    ledger.add(socket, connection);
    return connection;
  }

  /** Call when anybody writes to `socket`, ends it or closes it. */
  static renewAll(socket: Socket): void {
    const connections = connectionsAt.get(wireOf(socket)!);
    for (const connection of connections ?? []) {
      if (openLedgers.has(connection.ledger)) connection.ledger.renew(connection.socket);
      else connections!.delete(connection);
    }
  }

  get source(): string {
    return `socket${this.address}`;
  }

  noteWrite(chunks: Chunk[]): void {
    const { ledger, socket } = this;
    const isRaw = !carriesHttp(socket);
    this.readAtLastWrite = isRaw ? socket.bytesRead : undefined;
    this.isSuspected = false;
    ledger.renew(socket);
    if (!isRaw) return;
    // Whoever hears the reply goes on with the test's request, as a driver does that was connected before the test.
    ledger.adopt(asyncIdOf(socket));
    if (!serverOf(socket))
      for (const { chunk, encoding } of chunks) Conversation.noteWrite(socket, chunk, encoding);
  }

  /** Call when a protocol that writes past the socket's stream has something to send. */
  noteUnseenWrite(): void {
    this.writesUnseen = true;
    this.ledger.renew(this.socket);
  }

  /** Call before the socket closes, and its ports are lost. */
  noteClosing(): void {
    this.findPeer();
    this.ledger.renew(this.socket);
  }

  progress(): Progress {
    const { socket } = this;
    if (socket.destroyed) return this.progressOfClosing();
    const isHttp = carriesHttp(socket);
    const progress = this.progressIf(() => (isHttp ? 'quiet' : this.progressOfRawReply()));
    return progress === 'quiet' && (isHttp || this.hasOwnPeer) && this.isAtRest() ? 'asleep' : progress;
  }

  /** The socket's progress. `ofReply` gives it where that is up to another end which is not the test's own. */
  progressIf(ofReply: () => Progress): Progress {
    const { socket } = this;
    // Each address that Node tries gets a new handle.
    this.wire = wireOf(socket) ?? this.wire;
    if (socket.connecting) return this.wire.hasRef?.() ? 'out' : 'quiet';
    const peer = this.findPeer();
    this.hasOwnPeer = peer !== undefined && this.isOwn(peer);
    if (!this.wire.hasRef?.()) return 'quiet';
    if (isShuttingDown(socket)) return 'out';

    if (this.hasOwnPeer && !peer!.destroyed) Connection.of(this.ledger, peer!);
    if (peer && (isInFlight(socket, peer) || isInFlight(peer, socket))) return 'out';
    // The next move is the test's own, and may well wait for its clock.
    if (this.hasOwnPeer) return 'quiet';

    if ((socket.writableLength > 0 && !socket.writableCorked) || isShakingHands(socket)) return 'out';
    return this.wire.reading !== false && !hasReceivedEnd(socket) ? ofReply() : 'quiet';
  }

  private progressOfClosing(): Progress {
    const { socket } = this;
    const peer = this.address ? this.findPeer() : undefined;
    if (this.wire.hasRef?.()) return 'out';
    // The other end hears of it, and as a rule closes in turn.
    if (
      peer &&
      (peer.destroyed ? this.peerWire?.hasRef?.() : isInFlight(socket, peer) || isShuttingDown(peer))
    )
      return 'out';
    // A server in this process may have yet to accept it.
    return peer || this.silence.hasLasted(0, -accepted - 1) ? 'over' : 'lingering';
  }

  private progressOfRawReply(): Progress {
    const { socket } = this;
    const hasReader =
      socket.readableFlowing === true || socket.listenerCount('readable') > 0 || hasOnRead(socket);
    const asks = hasReader && !serverOf(socket);
    if (asks && (this.readAtLastWrite === socket.bytesRead || socket.writableEnded)) return 'out';
    const signs =
      socket.bytesRead + this.wire.bytesWritten + (this.peer || socket.bytesRead > 0 ? 0 : accepted);
    const conversation = Conversation.on(socket);
    if (asks && conversation?.owed && this.readAtLastWrite !== undefined) {
      // The last of several requests may block until the test has moved on.
      if (!this.silence.hasLasted(this.ledger.patience(), signs)) return 'lingering';
      conversation.abandon();
    }
    // One 'end' listener is Node's own.
    const wantsMore = asks && !conversation && (socket.bytesRead === 0 || socket.listenerCount('end') > 1);
    if (!this.silence.hasLasted(wantsMore ? SOCKET_PATIENCE_MS : SOCKET_LINGER_MS, signs)) {
      this.isSuspected = false;
      return 'lingering';
    }
    if (asks && this.readAtLastWrite !== undefined && !this.isSuspected)
      suspectLateReply(this.ledger, socket);
    this.isSuspected = true;
    return 'quiet';
  }

  private findPeer(): Socket | undefined {
    const { socket } = this;
    if (this.peer) return this.peer;
    if (socket.localPort === undefined) return findPipePeer(socket);
    if (socket.connecting) return undefined;
    if (!this.address && socket.remotePort) {
      // One that is unref'd, and older than the watch, is on no list.
      noteSocket(socket);
      this.address = ` to ${socket.remoteAddress}:${socket.remotePort}`;
      this.listenAt(wireOf(socket));
    }
    this.peer = findTcpPeer(socket);
    this.peerWire = this.peer && wireOf(this.peer);
    this.listenAt(this.peerWire);
    return this.peer;
  }

  private listenAt(wire: Wire | undefined): void {
    if (wire) connectionsAt.set(wire, (connectionsAt.get(wire) ?? new Set()).add(this));
  }

  /** Whether it can become busy only by a call that renews it. */
  private isAtRest(): boolean {
    const { socket, peer } = this;
    if (!this.address || isEnding(socket) || socket.writableLength > 0 || this.writesUnseen) return false;
    return !peer || (!isEnding(peer) && peer.writableLength === 0 && areLevel(socket, peer));
  }

  private isOwn(peer: Socket): boolean {
    const isOwnClient = !serverOf(peer) && this.ledger.get(peer) !== undefined;
    return isOwnClient || answeringZones(peer).some((zone) => this.ledger.drives(zone));
  }
}

export function observeSockets(): void {
  onChannel<{ socket: Socket }>('net.server.socket', ({ socket }) => {
    accepted++;
    if (openLedgers.size === 0 || socket.destroyed) return;
    if (socket.remotePort !== undefined) return noteSocket(socket);
    // A client that has reset its connection can no longer be told, so the socket has to speak for itself.
    if (socket.localPort === undefined) return;
    for (const ledger of openLedgers)
      if (answeringZones(socket).some(ledger.owns)) Connection.of(ledger, socket);
  });
  patches.whenLoaded('net', ({ Socket: { prototype } }) => {
    followChannels();
    const onUse = (socket: Socket, note?: (connection: Connection) => void): void => {
      Connection.renewAll(socket);
      forCaller((ledger) => {
        const connection = Connection.of(ledger, socket);
        if (connection) note?.(connection);
      });
    };
    afterCall(prototype, 'connect', (socket) => (noteSocket(socket), onUse(socket)));
    afterCall(prototype, '_final', (socket) => onUse(socket));
    const onWrite = (socket: Socket, chunks: unknown): void =>
      onUse(socket, (connection) => connection.noteWrite(chunks as Chunk[]));
    // Ahead of the write, which takes its list of chunks apart, and may call back and write again.
    beforeCall(prototype, '_write', (socket, [chunk, encoding]) => onWrite(socket, [{ chunk, encoding }]));
    beforeCall(prototype, '_writev', (socket, [chunks]) => onWrite(socket, chunks));
    beforeCall(prototype, '_destroy', (socket) => {
      onUse(socket, (connection) => connection.noteClosing());
      forgetSocket(socket);
    });
  });
}
