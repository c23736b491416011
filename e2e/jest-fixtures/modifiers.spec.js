// Plain Jest, with no use of Tickzone: every status must be the same with the set-up file and without.
const fromImport = require('@jest/globals');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const order = [];

beforeAll((done) => void setTimeout(done, 1));
beforeEach(function () {
  this.shared = 'context';
  order.push('before');
});
afterEach(async () => order.push('after'));

test('passes', function () {
  expect(this.shared).toBe('context');
});
test('fails', () => expect(1).toBe(2));
test('async passes', () => sleep(1));
test('async fails', () => sleep(1).then(() => expect(1).toBe(2)));
test('throws a string', () => Promise.reject('text'));
test('returns a value', () => 1);
test('times out', () => new Promise(() => {}), 20);
test('counts assertions', () => expect.assertions(1));
test('generator passes', function* () {
  expect(yield Promise.resolve(1)).toBe(1);
});
test('generator fails', function* () {
  yield Promise.reject(new Error('yielded'));
});

test('done passes', (done) => void setTimeout(done, 1));
test('done fails', (done) => void setTimeout(done, 1, new Error('given to done')));
test('done throws', (done) => done(expect(1).toBe(2)));
test('done twice', (done) => done(done()));
test('done and a promise', async (done) => done());
test('done never', (done) => void done, 20);

test.each([
  [1, 1],
  [1, 2],
])('each %d %d', (a, b) => expect(a).toBe(b));
test.each([[1]])('each with done %d', (_, done) => void setTimeout(done, 1));
test.each`
  a    | b
  ${1} | ${1}
  ${1} | ${2}
`('template $a $b', ({ a, b }) => expect(a).toBe(b));

test.failing('failing that fails', () => expect(1).toBe(2));
test.failing('failing that passes', () => {});
test.failing('failing that rejects', () => Promise.reject(new Error('rejected')));
test.failing.each([1, 2])('failing each %d', (value) => expect(value).toBe(1));
test.skip('skipped', () => expect(1).toBe(2));
test.todo('to do');

describe('concurrent', () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  test.concurrent('concurrent waits for its neighbour', () => released);
  test.concurrent('concurrent releases it', async () => release());
  test.concurrent('concurrent fails', async () => expect(1).toBe(2));
  test.concurrent.failing('concurrent failing', async () => expect(1).toBe(2));
  test.concurrent.each([1, 2])('concurrent each %d', async (value) => expect(value).toBe(1));
  test.concurrent.skip('concurrent skipped', async () => {});
});

describe.each(['a', 'b'])('block %s', (name) => test(`in block ${name}`, () => {}));
describe.skip('skipped block', () => test('in a skipped block', () => {}));

describe.each(['beforeAll', 'beforeEach', 'afterEach'])('broken %s', (hook) => {
  globalThis[hook](() => expect(1).toBe(2));
  test(`under a broken ${hook}`, () => {});
});

fromImport.test('imported passes', () => sleep(1));
fromImport.test.failing('imported failing', () => expect(1).toBe(2));
test('hooks ran in order', () => expect(order.slice(0, 4)).toEqual(['before', 'after', 'before', 'after']));
