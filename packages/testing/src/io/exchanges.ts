// HTTP knows where a reply ends, so a request is followed as such and not guessed at from its socket.
import type { ClientRequest } from 'node:http';
import type { Socket } from 'node:net';
import { patches } from '@tickzone/core';
import { http2StreamOf, socketOfSession } from './node-internals';
import { afterCall } from './observe';
import { forCaller, openLedgers, type IoLedger, type Operation, type Progress } from './operation';
import { Connection } from './sockets';

/** A request and its response. */
export abstract class Exchange implements Operation {
  abstract readonly source: string;

  constructor(protected readonly ledger: IoLedger) {}

  protected abstract get socket(): Socket | null | undefined;
  protected abstract get isOver(): boolean;
  /** False while the test has yet to finish the request, or to read what has come of the response. */
  protected abstract get isServersTurn(): boolean;

  get isOpen(): boolean {
    return !this.isOver && Boolean(this.socket);
  }

  progress(): Progress {
    const { socket } = this;
    if (this.isOver) return 'over';
    if (!socket) return this.progressWithoutSocket();
    if (socket.destroyed) return 'out';
    const connection = Connection.of(this.ledger, socket);
    const progress = connection?.progressIf(() => (this.isServersTurn ? 'out' : 'quiet')) ?? 'quiet';
    // With the test's own server only bytes on their way count, and the connection tells of those.
    return progress === 'quiet' && connection?.hasOwnPeer && socket.localPort ? 'asleep' : progress;
  }

  protected progressWithoutSocket(): Progress {
    return 'queued';
  }
}

class HttpExchange extends Exchange {
  constructor(
    ledger: IoLedger,
    private readonly request: ClientRequest & {
      res?: { complete: boolean } | null;
      agent?: { requests?: Record<string, unknown[]> };
    },
  ) {
    super(ledger);
  }

  get source(): string {
    const { method, protocol, host, path } = this.request;
    return `${method} ${protocol}//${host}${path}`;
  }

  protected get socket(): Socket | null {
    return this.request.socket;
  }

  protected get isOver(): boolean {
    return this.request.destroyed || this.request.res?.complete === true;
  }

  protected get isServersTurn(): boolean {
    const { request } = this;
    const awaitsContinue = request.hasHeader('expect') && request.listenerCount('continue') > 0;
    return request.writableEnded || awaitsContinue;
  }

  /** An agent that is out of sockets queues the request. A custom agent's own work is watched by itself. */
  protected override progressWithoutSocket(): Progress {
    const queues = Object.values(this.request.agent?.requests ?? {});
    return queues.some((queue) => queue.includes(this.request)) ? 'queued' : 'quiet';
  }
}

/** Made from the stream's async resource, a moment before Node ties the two together. */
export class Http2Exchange extends Exchange {
  readonly source = 'HTTP/2 stream';
  private hasTold = false;

  constructor(
    ledger: IoLedger,
    private readonly resource: object,
  ) {
    super(ledger);
  }

  protected get socket(): Socket | undefined {
    const session = http2StreamOf(this.resource)?.session;
    return session && socketOfSession(session);
  }

  protected get isOver(): boolean {
    const stream = http2StreamOf(this.resource);
    return !stream || stream.closed || stream.destroyed || 'respond' in stream;
  }

  protected get isServersTurn(): boolean {
    const stream = http2StreamOf(this.resource)!;
    return stream.writableEnded && stream.readableLength < stream.readableHighWaterMark;
  }

  override progress(): Progress {
    const { socket } = this;
    if (socket && !this.hasTold && !socket.destroyed) Connection.of(this.ledger, socket)?.noteUnseenWrite();
    this.hasTold ||= Boolean(socket);
    return super.progress();
  }

  protected override progressWithoutSocket(): Progress {
    return 'quiet';
  }
}

export function observeExchanges(): void {
  patches.whenLoaded('http', ({ ClientRequest: { prototype } }) => {
    for (const name of ['write', 'end', 'flushHeaders']) {
      afterCall(prototype, name, (request) =>
        forCaller((ledger) => ledger.get(request) ?? ledger.add(request, new HttpExchange(ledger, request))),
      );
    }
    // The agent hands over the socket, and a tick later the request has it.
    afterCall(prototype, 'onSocket', (request) => openLedgers.forEach((ledger) => ledger.wake(request)));
  });
}
