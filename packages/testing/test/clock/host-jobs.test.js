// What the host does by itself is the same on a clock, or the test fails.
const { fakeAsync, tick, tickAsync } = require('tickzone/testing');
const { Readable } = require('node:stream');
const { runProgram } = require('../../../core/test/support/child');

const oneChunk = () => ReadableStream.from([1]);

describe.each(
  Object.entries({
    'Response.json': () => new Response('1').json(),
    'Request.text': () => new Request('http://tickzone.test', { method: 'POST', body: '1' }).text(),
    'a read of a web stream': () => oneChunk().getReader().read(),
    pipeTo: () => oneChunk().pipeTo(new WritableStream()),
    'readable.toArray': () => Readable.from([1]).toArray(),
  }),
)('after an await, a handler on %s', (_, start) => {
  const callsAfter = (advance) =>
    fakeAsync(async () => {
      await null;
      const handler = jest.fn();
      const handled = start().then(handler);
      const advanced = advance(10);
      if (advance === tickAsync) await advanced;
      const calls = handler.mock.calls.length;
      await handled;
      return calls;
    })();

  test('is run by tickAsync', () => expect(callsAfter(tickAsync)).resolves.toBe(1));
  test('fails the test if tick goes past it', () => expect(callsAfter(tick)).rejects.toThrow(/native await/));
});

test('a delay that overflows gives the warning of Node', () => {
  const { lines } = runProgram(() => {
    const testing = require('tickzone/testing');
    process.on('warning', ({ name, message }) => console.log(name, message.split(' ')[0]));
    testing.fakeAsync(() => {
      for (const delay of [2 ** 31 - 1, 2 ** 31, String(2 ** 32)]) clearTimeout(setTimeout(() => {}, delay));
    })();
  });
  expect(lines).toEqual([`TimeoutOverflowWarning ${2 ** 31}`, `TimeoutOverflowWarning ${2 ** 32}`]);
});
