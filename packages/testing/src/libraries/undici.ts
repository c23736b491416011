import type { Socket } from 'node:net';
import type { Task } from '@tickzone/core';
import { declarePlumbing } from '../clock/ownership';
import { onChannel } from '../io/channels';
import { Exchange } from '../io/exchanges';
import { bySymbol } from '../io/node-internals';
import { forCaller, httpClients, openLedgers, type IoLedger } from '../io/operation';
import { sourceText } from '../reports/source-text';

/** Undici's HTTP/1 parser, which pauses while nobody reads the body. */
function undiciParserOf(socket: Socket): { paused?: boolean } | undefined {
  return bySymbol<{ paused?: boolean } | null>(socket, 'parser') ?? undefined;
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
    ledger: IoLedger,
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

function onUndici<Extra>(
  event: string,
  update: (exchange: UndiciExchange, message: Extra, ledger: IoLedger) => void,
): void {
  onChannel<{ request: UndiciRequest } & Extra>(`undici:${event}`, (message) => {
    for (const ledger of openLedgers) {
      const exchange = ledger.get(message.request);
      if (exchange) update(exchange as UndiciExchange, message, ledger);
    }
  });
}

function observe(): void {
  onChannel<{ request: UndiciRequest }>('undici:request:create', ({ request }) =>
    forCaller((ledger) => ledger.add(request, new UndiciExchange(ledger, request))),
  );
  onUndici<{ socket: Socket }>('client:sendHeaders', (exchange, { socket }) => (exchange.socket = socket));
  onUndici('request:bodySent', (exchange) => (exchange.sent = true));
  // The response's decompressor is made next, in a callback of a socket that an earlier test may have opened.
  onUndici('request:headers', (_, __, ledger) => ledger.adoptCaller());
}

/** Node's copy is one file. It has no mock agent, and no retries. */
const IN_NODE = 'node:internal/deps/undici';
/** What looks after sockets. Its timeouts share one timer, which has to outlive the test. */
const TRANSPORT = /[\\/]undici[\\/]lib[\\/](?:core|dispatcher|api|util)[\\/]/;
const EVENT_SOURCE = /[\\/]undici[\\/]lib[\\/]web[\\/]eventsource[\\/]/;

/** An `EventSource` waits before it connects again, and `close` leaves that timer. */
function isReconnection(frame: string, { callback }: Task): boolean {
  return EVENT_SOURCE.test(frame) || (frame.includes(IN_NODE) && sourceText(callback).includes('CONNECTING'));
}

export function plugInUndici(): void {
  httpClients.push({ observe, hasSocket: (socket) => undiciParserOf(socket) !== undefined });
  declarePlumbing({ isFrame: isReconnection, deferral: true });
  declarePlumbing({ isFrame: (frame) => frame.includes(IN_NODE) || TRANSPORT.test(frame) });
}
