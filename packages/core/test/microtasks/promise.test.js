require('tickzone');
const { types } = require('node:util');
const vm = require('node:vm');
const { runNode } = require('../support/child');
const { pause, sleep } = require('../support/time');
const { countingZone, noop, thrower } = require('../support/zones');

const zone = Zone.root.fork({ name: 'zone' });
const other = Zone.root.fork({ name: 'other' });
const where = () => Zone.current.name;

test('passes the Promises/A+ suite', () => {
  const { status, stdout } = runNode(require.resolve('../support/aplus-adapter'));
  expect(stdout).toContain('872 passing');
  expect(status).toBe(0);
});

describe.each([Zone.root, zone])('in the zone $name', (home) => {
  const check = (title, body) => test(title, () => home.run(body));

  check('every promise is native, and an instance of Promise', () => {
    for (const promise of [(async () => {})(), new Promise(noop), Promise.resolve().then()]) {
      expect(promise).toBeInstanceOf(Promise);
      expect([types.isPromise(promise), String(promise)]).toEqual([true, '[object Promise]']);
      expect(Promise.resolve(promise)).toBe(promise);
      expect(Object.keys(promise)).toEqual([]);
    }
  });

  check('the statics give their usual results', async () => {
    const no = () => Promise.reject('no');
    expect(await Promise.all(new Set([1, sleep(1), Promise.resolve(3)]))).toEqual([1, undefined, 3]);
    expect(await Promise.race([new Promise(noop), 2])).toBe(2);
    expect(await Promise.any([no(), 2])).toBe(2);
    expect(await Promise.allSettled([1, no()])).toEqual([
      { status: 'fulfilled', value: 1 },
      { status: 'rejected', reason: 'no' },
    ]);
    await expect(Promise.all([1, no()])).rejects.toBe('no');
    await expect(Promise.any([no()])).rejects.toMatchObject({ name: 'AggregateError', errors: ['no'] });
    await expect(Promise.all(1)).rejects.toThrow(TypeError);
  });

  check('the statics of newer engines work where they exist', async () => {
    const Native = globalThis[Zone.__symbol__('Promise')];
    expect(Reflect.ownKeys(Promise)).toEqual(expect.arrayContaining(Reflect.ownKeys(Native)));
    expect([Promise.name, Promise.length]).toEqual(['Promise', 1]);
    if (Native.try) expect(await Promise.try((n) => n, 1)).toBe(1);
    if (Native.withResolvers) {
      const { promise, resolve } = Promise.withResolvers();
      resolve(2);
      expect(await promise).toBe(2);
    }
  });

  check('finally passes the outcome on, waits, and can fail', async () => {
    expect(await Promise.resolve(1).finally(() => sleep(1))).toBe(1);
    expect(await Promise.resolve(1).finally()).toBe(1);
    await expect(Promise.reject('no').finally(noop)).rejects.toBe('no');
    await expect(Promise.resolve(1).finally(thrower('late'))).rejects.toBe('late');
  });

  check('a subclass keeps its type, fields and zone', async () => {
    let made = 0;
    class Tagged extends Promise {
      tag = ++made;
    }
    const first = Tagged.resolve(1);
    const second = first.then(where);
    expect([first.tag, second.tag, made]).toEqual([1, 2, 2]);
    const derived = [second, first.catch(noop), first.finally(noop), Tagged.all([1]), Tagged.race([1])];
    for (const promise of derived) expect(promise).toBeInstanceOf(Tagged);
    expect(Promise.resolve(first)).not.toBe(first);
    expect(Promise.resolve()).not.toBeInstanceOf(Tagged);
    expect(await Promise.all(derived)).toEqual([home.name, 1, 1, [1], 1]);
    await expect(Tagged.reject('no').then(noop)).rejects.toBe('no');
  });

  check('a subclass can opt out through Symbol.species', async () => {
    class Lazy extends Promise {
      static [Symbol.species] = Promise;
      constructor() {
        super((resolve) => resolve(1));
      }
    }
    const derived = new Lazy().then((n) => n + 1);
    expect(derived).not.toBeInstanceOf(Lazy);
    expect(await derived).toBe(2);
  });

  check('frozen promises work', async () => {
    class Sub extends Promise {}
    const frozen = [Promise.resolve(1), (async () => 1)(), Sub.resolve(1)].map(Object.freeze);
    expect(await Promise.all(frozen.map((promise) => promise.then(where)))).toEqual(frozen.map(where));
  });

  check('misuse throws a TypeError', async () => {
    expect(() => Promise(noop)).toThrow(TypeError);
    expect(() => new Promise()).toThrow(TypeError);
    expect(() => Promise.prototype.then.call({})).toThrow(TypeError);
    expect(() => Promise.resolve.call(undefined)).toThrow(TypeError);
    expect(await Promise.resolve().then(where)).toBe(home.name);
  });
});

describe('the zone', () => {
  test('of a reaction is where then was called', async () => {
    const promise = other.run(() => sleep(1));
    expect(await zone.run(() => promise.then(where))).toBe('zone');
    expect(await promise.then(where)).toBe('<root>');
  });

  test.each([
    ['a value', () => 1],
    ['a timer', () => sleep(1)],
    ["another zone's async function", () => other.run(async () => await sleep(1))],
    ['a thenable', () => ({ then: (resolve) => other.run(() => setTimeout(resolve)) })],
    ['a rejection', () => Promise.reject('no')],
    ["a promise of Node's", () => require('node:fs/promises').stat('.')],
    ['a promise of another realm', () => vm.runInNewContext('Promise.resolve()')],
  ])('lasts across an await of %s, and leaks nowhere', async (_, make) => {
    const resume = async () => {
      try {
        await make();
      } catch (reason) {
        expect(reason).toBe('no');
      }
      return where();
    };
    expect(await Promise.all([zone.run(resume), resume(), other.run(resume)])).toEqual([
      'zone',
      '<root>',
      'other',
    ]);
    expect(where()).toBe('<root>');
  });

  test('lasts through an async generator and for await', async () => {
    async function* places() {
      yield where();
      await sleep(1);
      yield where();
      yield* [Promise.resolve().then(where)];
    }
    const seen = [];
    await zone.run(async () => {
      for await (const place of places()) seen.push(place, where());
      seen.push(where());
    });
    expect(seen).toEqual(Array(7).fill('zone'));
  });

  test("reaches then and await in another realm's code", async () => {
    const program = 'Promise.all([Promise.resolve().then(where), (async () => (await 0, where()))()])';
    expect([...(await zone.run(() => vm.runInNewContext(program, { where })))]).toEqual(['zone', 'zone']);
  });

  test('counts an await only once it is ready', async () => {
    const { zone, changes } = countingZone();
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    const task = zone.run(async () => (await gate, Zone.currentTask));
    await pause();
    expect(changes).toEqual([]);
    open();
    expect(changes).toEqual(['+microTask']);
    expect((await task).source).toBe('Promise.then');
    expect(changes).toEqual(['+microTask', '-microTask']);
  });

  test("keeps the user's AsyncLocalStorage beside it", async () => {
    const storage = new (require('node:async_hooks').AsyncLocalStorage)();
    const read = () => [storage.getStore(), where()];
    const seen = await zone.run(() => storage.run('store', async () => [await sleep(1).then(read), read()]));
    storage.disable();
    expect(seen).toEqual(Array(2).fill(['store', 'zone']));
  });
});
