// Undici is Node's `fetch`. It goes past the `http` module, and tells of its requests on diagnostics channels.
import type { Socket } from 'node:net';
import { onChannel } from './channels';
import { Exchange } from './exchanges';
import { undiciParserOf } from './node-internals';
import { forCaller, openLedgers, type IoLedger } from './operation';

/** What undici publishes of a request. */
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
    readonly request: UndiciRequest,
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

export function observeUndici(): void {
  onChannel<{ request: UndiciRequest }>('undici:request:create', ({ request }) =>
    forCaller((ledger) => ledger.add(request, new UndiciExchange(ledger, request))),
  );
  onUndici<{ socket: Socket }>('client:sendHeaders', (exchange, { socket }, ledger) => {
    exchange.socket = socket;
    ledger.wake(exchange.request);
  });
  onUndici('request:bodySent', (exchange) => (exchange.sent = true));
  // The response's decompressor is made next, in a callback of a socket that an earlier test may have opened.
  onUndici('request:headers', (_, __, ledger) => ledger.adopt());
}
