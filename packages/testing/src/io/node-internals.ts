// All that the I/O watch reads of Node's private state, which has no public way to ask whether a socket or a
// child is busy. Each reader gives "not busy" for a shape that it does not know, and has a test on each Node.
import type { ChildProcess } from 'node:child_process';
import type { ClientHttp2Stream } from 'node:http2';
import type { Server, Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { nodeHost } from '@tickzone/core';

export interface Handle {
  /** Stays true while the handle closes, until its 'close' event. */
  hasRef?(): boolean;
}

/** The kernel's side of a socket. Under TLS it counts encrypted bytes, as does the other end's. */
export interface Wire extends Handle {
  readonly bytesRead: number;
  readonly bytesWritten: number;
  /** False once the socket's buffer is full, until someone reads from it. */
  readonly reading?: boolean;
  readonly _parent?: Wire;
}

function bySymbol<T>(target: object, description: string): T | undefined {
  const key = Object.getOwnPropertySymbols(target).find((symbol) => symbol.description === description);
  return key && (target as Record<symbol, T>)[key];
}

/** `undefined` for a socket that is destroyed, or is a mock. */
export function wireOf(socket: Socket): Wire | undefined {
  const handle = (socket as { _handle?: Wire | null })._handle;
  const wire = handle?._parent ?? handle;
  return typeof wire?.bytesRead === 'number' ? wire : undefined;
}

/** Every socket that keeps this process alive. */
export function activeSockets(): Socket[] {
  const { Socket } = nodeHost!.builtin('net');
  const handles = (nodeHost!.realProcess as { _getActiveHandles?(): unknown[] })._getActiveHandles?.() ?? [];
  return handles.filter((handle) => handle instanceof Socket);
}

/** The server that accepted the socket. */
export function serverOf(socket: Socket): Server | undefined {
  return (socket as { server?: Server | null }).server ?? undefined;
}

/** Whether the end of the input has arrived, read or not. */
export function hasReceivedEnd(stream: Readable): boolean {
  return (stream as { _readableState?: { ended?: boolean } })._readableState?.ended ?? true;
}

export function isShakingHands(socket: Socket): boolean {
  return (socket as { secureConnecting?: boolean }).secureConnecting === true;
}

/** Whether Node's own HTTP client or server has the socket, or undici. */
export function carriesHttp(socket: Socket): boolean {
  return Boolean((socket as { _httpMessage?: unknown })._httpMessage ?? undiciParserOf(socket));
}

/** Whether it reads through the option `onread`, past its stream. */
export function hasOnRead(socket: Socket): boolean {
  return Boolean(bySymbol(socket, 'kBufferCb'));
}

/** The id of the async resource that calls back with what the socket reads. */
export function asyncIdOf(socket: Socket): number {
  return (socket as { _handle?: { getAsyncId?(): number } | null })._handle?.getAsyncId?.() ?? -1;
}

/** Undici's HTTP/1 parser, which pauses while nobody reads the body. */
export function undiciParserOf(socket: Socket): { paused?: boolean } | undefined {
  return bySymbol<{ paused?: boolean } | null>(socket, 'parser') ?? undefined;
}

/** The stream that an `HTTP2STREAM` resource belongs to. */
export function http2StreamOf(resource: object): ClientHttp2Stream | undefined {
  return bySymbol(resource, 'owner_symbol');
}

/** The session's real socket. Its public `socket` is a proxy that hides the handle. */
export function socketOfSession(session: object): Socket | undefined {
  return bySymbol(session, 'socket');
}

export function handleOfChild(child: ChildProcess): Handle | undefined {
  return (child as { _handle?: Handle | null })._handle ?? undefined;
}

/** Whether the child's 'close' event is still to come. */
export function hasOpenPipes(child: ChildProcess): boolean {
  const { _closesGot = 0, _closesNeeded = 0 } = child as { _closesGot?: number; _closesNeeded?: number };
  return _closesGot < _closesNeeded;
}

/** `undefined` once the worker has exited. */
export function handleOfWorker(worker: object): Handle | undefined {
  return bySymbol<Handle | null>(worker, 'kHandle') ?? undefined;
}

/** The delay of one of Node's timer objects that fires once. */
export function oneShotDelayOf(timer: object): number | undefined {
  const { _idleTimeout = 0, _repeat } = timer as { _idleTimeout?: number; _repeat?: number | null };
  return _repeat ? undefined : _idleTimeout;
}

export function isTimerOver(timer: object): boolean {
  return (timer as { _destroyed?: boolean })._destroyed ?? true;
}

/** Whether a request will never call back: Node has refused and dropped it, or keeps it for a native stream. */
export function isAbandoned(type: string, resource: object): boolean {
  if (type === 'FSREQCALLBACK' && !('oncomplete' in resource || 'ondone' in resource)) return true;
  return (resource as { getAsyncId?(): number }).getAsyncId?.() === -1;
}

/** The method through which Node hands a port each message. Without it, listeners run in the zone that added them. */
export const DISPATCH_MESSAGE = Symbol.for('nodejs.internal.kHybridDispatch');
