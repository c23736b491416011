// Neither runtime shows whether a connection waits for the network or for the test. So an open one holds the clock,
// and one that falls silent fails the test, which could otherwise only hang or end too soon.
import type { Socket } from 'node:net';
import { hostTime, inRootZone, nodeHost, patches, Zone } from '@tickzone/core';
import { afterCall } from '../io/observe';
import { forCaller, openLedgers, type IoLedger, type Operation, type Progress } from '../io/operation';
import { report } from '../reports/misuse';
import { Origin } from '../reports/origin';
import { frameLines } from '../reports/work-list';
import { runningDefaults } from '../settings/configure';
import { currentFakeAsync } from '../specs/fake-async-spec';
import { runtimeName } from './io';

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

/** The tests that have started a server on their clock. */
const serving = new WeakSet<IoLedger>();

interface Watched {
  progress(): Progress;
  /** Changes with each sign of life. */
  traffic?(): number;
  /** Whether it waits for an answer, which only a server on the test's clock could be holding back. */
  isRequest(): boolean;
}

class Connection implements Operation {
  private readonly zone = Zone.current;
  private readonly origin = new Origin();
  private readonly patience = (currentFakeAsync()?.settings ?? runningDefaults()).stallLimit;
  private heard = { traffic: 0, at: hostTime.now() };

  constructor(
    readonly source: string,
    private readonly ledger: IoLedger,
    private readonly watched: Watched,
  ) {}

  progress(): Progress {
    const { watched, heard } = this;
    const [progress, traffic, now] = [watched.progress(), watched.traffic?.() ?? 0, hostTime.now()];
    const mayTakeLong = watched.isRequest() && !serving.has(this.ledger);
    if (progress !== 'out' || traffic !== heard.traffic || mayTakeLong) this.heard = { traffic, at: now };
    else if (now - heard.at >= this.patience) this.fail();
    return progress;
  }

  private fail(): void {
    this.heard.at = Infinity;
    this.zone.runGuarded(() => {
      throw report(
        `A connection was silent for ${this.patience} ms of real time (stallLimit), and ${runtimeName()} does not ` +
          'tell whether it waits for the network or for the test.',
        [`  ${this.source}`, ...frameLines(this.origin)].join('\n'),
        'Close it, open it in background(), start its server in realTime(), or raise stallLimit.',
      );
    });
  }
}

function watch(key: object, source: string, watched: Watched): void {
  forCaller((ledger) => ledger.add(key, new Connection(source, ledger, watched)));
}

/** Notes the calls of `owner[name]`, which starts a server. */
export function followServers(owner: object, name: string): void {
  afterCall(owner, name, () =>
    forCaller((ledger) => ledger.drives(Zone.current) && currentFakeAsync() && serving.add(ledger)),
  );
}

function followSockets(): void {
  const { Socket, Server } = nodeHost!.builtin('net');
  // The socket itself is the key of Node's way to follow it.
  const clients = new WeakMap<Socket, object>();
  const unrefed = new WeakSet<Socket>();
  const follow = (socket: Socket, isAnswered: () => boolean): void =>
    watch(clients.get(socket)!, 'socket', {
      progress: () => (socket.destroyed || isAnswered() ? 'over' : unrefed.has(socket) ? 'quiet' : 'out'),
      traffic: () => socket.bytesRead + socket.bytesWritten,
      isRequest: () => Boolean((socket as { _httpMessage?: unknown })._httpMessage),
    });
  const after = (name: string, act: (socket: Socket) => void): void =>
    patches.method(Socket.prototype, name, (original) => {
      return function (this: unknown, ...args) {
        const result = original.apply(this, args);
        act(this as Socket);
        return result;
      };
    });

  after('connect', (socket) => (clients.set(socket, {}), follow(socket, () => false)));
  after('unref', (socket) => unrefed.add(socket));
  // An agent takes a socket from its pool.
  after('ref', (socket) => unrefed.delete(socket) && clients.has(socket) && follow(socket, () => false));
  // One from before the test is its business only until an answer comes.
  after('write', (socket) => {
    const { bytesRead } = socket;
    const isNew = clients.has(socket) && ![...openLedgers].some((ledger) => ledger.get(clients.get(socket)!));
    if (isNew) follow(socket, () => socket.bytesRead > bytesRead);
  });
  for (const { prototype } of [Server, nodeHost!.builtin('http').Server])
    if (Object.hasOwn(prototype, 'listen')) followServers(prototype, 'listen');
}

/** On the response itself, since Bun's prototype refuses. */
function followBodyStream(response: Response): void {
  let isFollowed = false;
  const get = (): unknown => {
    const body = Reflect.get(Object.getPrototypeOf(response) as Response, 'body', response);
    if (!body || isFollowed) return body;
    isFollowed = true;
    let isOpen = true;
    inRootZone(() => nodeHost!.builtin('stream').finished(body as never, () => (isOpen = false)));
    watch(body, 'Response.body', {
      progress: () => (!isOpen ? 'over' : body.locked ? 'out' : 'quiet'),
      isRequest: () => true,
    });
    return body;
  };
  Object.defineProperty(response, 'body', { get, configurable: true });
}

function followFetch(): void {
  // The body of `new Response(…)`, which mocks are made of, does not wait for the network.
  const fetched = new WeakSet<object>();
  const untilSettled = (source: string, promise: Promise<unknown>): Promise<unknown> => {
    let isOut = true;
    watch({}, source, { progress: () => (isOut ? 'out' : 'over'), isRequest: () => true });
    return promise.finally(() => (isOut = false));
  };
  patches.method(globalThis, 'fetch', (fetch) => {
    return function (this: unknown, ...args) {
      const answer = fetch.apply(this, args);
      if (openLedgers.size === 0 || !(answer instanceof Promise)) return answer;
      return untilSettled('fetch', answer).then((response) => {
        if (!(response instanceof Response) || fetched.has(response)) return response;
        fetched.add(response);
        followBodyStream(response);
        return response;
      });
    };
  });
  for (const name of BODY_READERS) {
    patches.method(Response.prototype, name, (read) => {
      return function (this: unknown, ...args) {
        const body = read.apply(this, args) as Promise<unknown>;
        return fetched.has(this as object) ? untilSettled(`Response.${name}`, body) : body;
      };
    });
  }
}

export function followNetwork(): void {
  followSockets();
  followFetch();
}
