// HTTP knows where a reply ends, so a request is followed as such and not guessed at from its socket.
import type { ClientRequest } from 'node:http';
import type { Socket } from 'node:net';
import { whenLoaded } from '@tickzone/core';
import { http2StreamOf, socketOfSession, undiciParserOf } from './node-internals';
import { afterCall, onChannel } from './observe';
import { forCaller, openLedgers, type Ledger, type Operation, type Progress } from './operation';
import { Connection } from './sockets';

/** A request and its response. */
export abstract class Exchange implements Operation {
  abstract readonly source: string;

  constructor(protected readonly ledger: Ledger) {}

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
    return Connection.of(this.ledger, socket)?.progressIf(this.isServersTurn) ?? 'quiet';
  }

  protected progressWithoutSocket(): Progress {
    return 'out';
  }
}

class HttpExchange extends Exchange {
  constructor(
    ledger: Ledger,
    private readonly request: ClientRequest & {
      res?: { complete: boolean } | null;
      agent?: { requests?: object };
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
    const queued = Object.values(this.request.agent?.requests ?? {}).flat();
    return queued.includes(this.request) && !this.ledger.hasOpenExchange() ? 'out' : 'quiet';
  }
}

/** What undici, which is Node's `fetch`, publishes of a request. */
interface UndiciRequest {
  origin: unknown;
  method: string;
  path: string;
  completed: boolean;
  aborted: boolean;
  upgrade?: string | null;
}

class UndiciExchange extends Exchange {
  socket: Socket | undefined = undefined;
  sent = false;

  constructor(
    ledger: Ledger,
    private readonly request: UndiciRequest,
  ) {
    super(ledger);
  }

  get source(): string {
    const { method, origin, path } = this.request;
    return `${method} ${String(origin)}${path}`;
  }

  protected get isOver(): boolean {
    const { request, socket } = this;
    // An upgraded request never completes. Its socket just loses the parser.
    const upgraded = Boolean(request.upgrade && socket && !undiciParserOf(socket));
    return request.completed || request.aborted || upgraded;
  }

  protected get isServersTurn(): boolean {
    return this.sent && !undiciParserOf(this.socket!)?.paused;
  }
}

/** Made from the stream's async resource, a moment before Node ties the two together. */
export class Http2Exchange extends Exchange {
  readonly source = 'HTTP/2 stream';

  constructor(
    ledger: Ledger,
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

  protected override progressWithoutSocket(): Progress {
    return 'quiet';
  }
}

function onUndici<Extra>(
  event: string,
  update: (exchange: UndiciExchange, message: Extra, ledger: Ledger) => void,
): void {
  onChannel<{ request: UndiciRequest } & Extra>(`undici:${event}`, (message) => {
    for (const ledger of openLedgers) {
      const exchange = ledger.get(message.request);
      if (exchange) update(exchange as UndiciExchange, message, ledger);
    }
  });
}

export function observeExchanges(): void {
  whenLoaded('http', ({ ClientRequest: { prototype } }) => {
    for (const name of ['write', 'end', 'flushHeaders']) {
      afterCall(prototype, name, (request) =>
        forCaller((ledger) => ledger.get(request) ?? ledger.add(request, new HttpExchange(ledger, request))),
      );
    }
  });
  onChannel<{ request: UndiciRequest }>('undici:request:create', ({ request }) =>
    forCaller((ledger) => ledger.add(request, new UndiciExchange(ledger, request))),
  );
  onUndici<{ socket: Socket }>('client:sendHeaders', (exchange, { socket }) => (exchange.socket = socket));
  onUndici('request:bodySent', (exchange) => (exchange.sent = true));
  // The response's decompressor is made next, in a callback of a socket that an earlier test may have opened.
  onUndici('request:headers', (_, __, ledger) => ledger.adoptCaller());
}
