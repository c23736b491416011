// The protocols, beside HTTP, whose bytes say how many replies are owed. Clients of these send many requests at once, and
// nothing else tells a pause between two replies from the end of the last.

/** One piece of a stream: its length, which may reach beyond the bytes at hand, and whether a request or a reply ends with it. */
export interface Frame {
  readonly length: number;
  readonly ends: boolean;
}

/** Reads the frame that `bytes` begin with. It gives `undefined` until its head is whole, and `null` where it cannot follow. */
export type Framer = (bytes: Buffer) => Frame | undefined | null;

export interface Protocol {
  /** Whether a client's write begins with a request. */
  recognises(bytes: Buffer): boolean;
  requests(): Framer;
  replies(): Framer;
}

// PostgreSQL: https://www.postgresql.org/docs/current/protocol-message-formats.html

const POSTGRES_HEAD = 5;
/** Protocol 3, in a start-up message. */
const POSTGRES_VERSION = 3;

/** A message is a letter and then its length. Those in `enders` end a request or a reply. */
function postgresFramer(enders: string, unfollowed = ''): Framer {
  return (bytes) => {
    if (bytes.length < POSTGRES_HEAD) return undefined;
    // Only the start-up message has no letter.
    if (bytes[0] === 0)
      return bytes.readInt32BE(0) > POSTGRES_HEAD ? { length: bytes.readInt32BE(0), ends: true } : null;
    const [letter, length] = [String.fromCharCode(bytes[0]!), bytes.readInt32BE(1)];
    if (length < 4 || !/\w/.test(letter) || unfollowed.includes(letter)) return null;
    return { length: 1 + length, ends: enders.includes(letter) };
  };
}

const POSTGRES: Protocol = {
  recognises(bytes) {
    if (bytes.length <= POSTGRES_HEAD) return false;
    if (bytes[0] === 0)
      return bytes.readInt32BE(0) === bytes.length && bytes.readInt16BE(4) === POSTGRES_VERSION;
    // Query, Parse or Bind.
    return 'QPB'.includes(String.fromCharCode(bytes[0]!)) && bytes.readUInt32BE(1) < bytes.length;
  },
  // Query, Sync and FunctionCall each get one ReadyForQuery, but not while the client copies data in.
  requests: () => postgresFramer('QSF'),
  replies: () => postgresFramer('Z', 'GW'),
};

// Redis: https://redis.io/docs/latest/develop/reference/protocol-spec/

/** A request or a reply is one value. Each value begins with a line, whose first character is its type. */
function redisFramer(): Framer {
  let valuesLeft = 1;
  return (bytes) => {
    const end = bytes.indexOf('\r\n');
    if (end < 0) return undefined;
    const type = String.fromCharCode(bytes[0]!);
    const size = Number(bytes.toString('latin1', 1, end));
    let length = end + 2;
    if ('+-:_#,('.includes(type)) valuesLeft--;
    else if (!Number.isInteger(size)) return null;
    else if ('*~>%'.includes(type)) valuesLeft += Math.max(0, size) * (type === '%' ? 2 : 1) - 1;
    else if ('$=!'.includes(type))
      [valuesLeft, length] = [valuesLeft - 1, size < 0 ? length : length + size + 2];
    else return null;
    const ends = valuesLeft === 0;
    if (ends) valuesLeft = 1;
    return { length, ends };
  };
}

const REDIS: Protocol = {
  recognises: (bytes) => /^\*\d+\r\n\$\d+\r\n/.test(bytes.toString('latin1', 0, 32)),
  requests: redisFramer,
  replies: redisFramer,
};

export const PROTOCOLS = [POSTGRES, REDIS];
