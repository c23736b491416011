import type { Socket } from 'node:net';
import { nodeHost } from '@tickzone/core';
import { hasOnRead } from './node-internals';
import { tap } from './observe';
import { PROTOCOLS, type Framer, type Protocol } from './protocols';

/** Counts the requests or the replies in a stream of bytes, wherever its chunks happen to end. */
export class MessageCounter {
  /** The start of a frame whose head is not whole yet. */
  private head: Buffer | undefined = undefined;
  private leftOfFrame = 0;
  private frameEnds = false;

  constructor(private readonly framer: Framer) {}

  /** How many end in `chunk`. `NaN` where the bytes make no sense. */
  count(chunk: Buffer): number {
    let bytes = this.head ? nodeHost!.builtin('buffer').Buffer.concat([this.head, chunk]) : chunk;
    let count = 0;
    this.head = undefined;
    while (bytes.length > 0) {
      if (this.leftOfFrame === 0) {
        const frame = this.framer(bytes);
        if (frame === null) return NaN;
        if (frame === undefined) return ((this.head = bytes), count);
        [this.leftOfFrame, this.frameEnds] = [frame.length, frame.ends];
      }
      const taken = Math.min(this.leftOfFrame, bytes.length);
      this.leftOfFrame -= taken;
      bytes = bytes.subarray(taken);
      if (this.leftOfFrame === 0 && this.frameEnds) count++;
    }
    return count;
  }
}

/** `null` for a socket whose protocol is unknown, or could not be followed. */
const conversations = new WeakMap<Socket, Conversation | null>();

/** Follows a client's socket from the first request that a test makes on it. Tests that share the socket share this too. */
export class Conversation {
  /** How many replies are still to come. */
  owed = 0;
  private readonly requests: MessageCounter;

  private constructor(
    private readonly socket: Socket,
    protocol: Protocol,
  ) {
    this.requests = new MessageCounter(protocol.requests());
    const replies = new MessageCounter(protocol.replies());
    tap(socket, 'push', (push, args) => {
      if (ArrayBuffer.isView(args[0]) && Conversation.on(socket)) this.owe(-replies.count(args[0] as Buffer));
      return push.apply(socket, args);
    });
  }

  static on(socket: Socket): Conversation | undefined {
    return conversations.get(socket) ?? undefined;
  }

  static noteWrite(socket: Socket, data: string | Buffer, encoding: BufferEncoding): void {
    let conversation = conversations.get(socket);
    if (conversation === null) return;
    const bytes = typeof data === 'string' ? nodeHost!.builtin('buffer').Buffer.from(data, encoding) : data;
    if (!conversation) {
      const protocol = !hasOnRead(socket) && PROTOCOLS.find((each) => each.recognises(bytes));
      conversations.set(socket, (conversation = protocol ? new Conversation(socket, protocol) : null));
    }
    conversation?.owe(conversation.requests.count(bytes));
  }

  /** Leaves the socket to be judged like any other. */
  abandon(): void {
    conversations.set(this.socket, null);
  }

  private owe(replies: number): void {
    if (Number.isNaN(replies)) this.abandon();
    // A subscription sends more than it was asked for.
    else this.owed = Math.max(0, this.owed + replies);
  }
}
