const fc = require('fast-check');
const { MessageCounter } = require('../../src/io/conversation');
const { PROTOCOLS } = require('../../src/io/protocols');

const [POSTGRES, REDIS] = PROTOCOLS;

const int32 = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
const message = (letter, body = '') =>
  Buffer.concat([Buffer.from(letter), int32(4 + body.length), Buffer.from(body)]);
const STARTUP = Buffer.concat([int32(16), int32(0x30000), Buffer.from('user\0a\0\0')]);
const together = (...parts) => Buffer.concat(parts);

/** Whole requests or replies, some of whose contents look like the end of one. */
const SAMPLES = [
  [
    "PostgreSQL's requests",
    POSTGRES.requests,
    [STARTUP, message('Q', 'select 1\0'), together(message('P', 'S\0\0\0\x04'), message('E'), message('S'))],
  ],
  [
    "PostgreSQL's replies",
    POSTGRES.replies,
    [message('Z', 'I'), together(message('1'), message('D', 'Z\0\0\0\x05I'), message('Z', 'I'))],
  ],
  [
    "Redis's values",
    REDIS.replies,
    [
      ...['+OK\r\n', '-ERR no\r\n', ':1\r\n', '$-1\r\n', '*-1\r\n', '*0\r\n', '$0\r\n\r\n', '_\r\n'],
      ...['$5\r\n+OK\r\n\r\n', '*2\r\n*1\r\n:1\r\n$1\r\na\r\n', '%1\r\n+key\r\n~1\r\n#t\r\n'],
    ].map((text) => Buffer.from(text)),
  ],
];

test.each(SAMPLES)('%s are counted as each ends, wherever the chunks do', (_, framer, samples) => {
  const messages = fc.array(fc.constantFrom(...samples));
  const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });
  const property = fc.property(messages, sizes, (sent, chunkSizes) => {
    const stream = Buffer.concat(sent);
    const ends = sent.map((_, index) => Buffer.concat(sent.slice(0, index + 1)).length);
    const counter = new MessageCounter(framer());
    for (let at = 0, index = 0, count = 0; at < stream.length; index++) {
      count += counter.count(stream.subarray(at, (at += chunkSizes[index % chunkSizes.length])));
      expect(count).toBe(ends.filter((end) => end <= at).length);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('bytes of another kind cannot be counted, nor can replies during a COPY', () => {
  expect(new MessageCounter(REDIS.replies()).count(Buffer.from('HTTP/1.1 200 OK\r\n'))).toBeNaN();
  expect(new MessageCounter(POSTGRES.replies()).count(message('G', '\0\0\0'))).toBeNaN();
});

test.each([
  [POSTGRES, STARTUP],
  [POSTGRES, message('Q', 'select 1\0')],
  [REDIS, Buffer.from('*1\r\n$4\r\nPING\r\n')],
  ...['POST / HTTP/1.1\r\n', 'QUIT\r\n', '* OK\r\n', '\0\0\0\x06ab', ''].map((text) => [
    undefined,
    Buffer.from(text),
  ]),
])('a protocol is told by its first request (%#)', (protocol, bytes) => {
  expect(PROTOCOLS.find((each) => each.recognises(bytes))).toBe(protocol);
});
