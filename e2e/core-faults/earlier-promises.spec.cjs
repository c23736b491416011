// A tick after an `await` cannot drain the engine. Here it meets work from before the clock, of which the promise
// hooks may have heard nothing. Each test claims that the work has not run, and so must fail: because
// tick `runs` it, `throws`, or does `either`, by the version of Node.
const assert = require('node:assert');
const { Zone } = require('tickzone');
const { fakeAsync, tick } = require('tickzone/testing');

const { describe, it, beforeEach, ...api } = globalThis.it ? globalThis : require('node:test');
const beforeAll = api.beforeAll ?? api.before;

function gate() {
  let open;
  return [new Promise((resolve) => (open = resolve)), open];
}

/** Each prepares, and returns what makes `done` due. */
const WAITING = {
  'then on a new Promise'(done) {
    const [promise, open] = gate();
    promise.then(() => {}).then(done);
    return open;
  },
  'then on Promise.all'(done) {
    const [promise, open] = gate();
    Promise.all([promise, 1]).then(done);
    return open;
  },
  'then on a chain that adopts a promise'(done) {
    const [promise, open] = gate();
    Promise.resolve()
      .then(() => promise)
      .then(done);
    return open;
  },
  'await, and the function ends'(done) {
    const [promise, open] = gate();
    void (async () => done(await promise))();
    return open;
  },
  'await, and another await'(done) {
    const [promise, open] = gate();
    void (async () => {
      done(await promise);
      await gate()[0];
    })();
    return open;
  },
  'await, and a promise is returned'(done) {
    const [[promise, open], [other]] = [gate(), gate()];
    void (async () => {
      done(await promise);
      return other;
    })();
    return open;
  },
};

const later = (promise) => (done) => {
  const made = promise();
  return () => made.then(done);
};
const SETTLED = {
  'Promise.resolve': later(() => Promise.resolve({})),
  'a chain': later(() => Promise.resolve().then(() => 1)),
  'an async function': later(async () => await 1),
  'an awaited async function'(done) {
    const made = (async () => await 1)();
    return async () => done(await made);
  },
};

function prepare(make) {
  let ran = false;
  const trigger = make(() => void (ran = true));
  return () => {
    void trigger();
    tick();
    assert.ok(!ran, 'tick ran it');
  };
}

const afterAwait = (getCheck) =>
  fakeAsync(async () => {
    await null;
    getCheck()();
  });
const outcomeOf = (name) => (/await|async/.test(name) ? 'throws' : 'runs');
const aTurn = () => new Promise((resolve) => setImmediate(resolve));

for (const [name, make] of Object.entries({ ...WAITING, ...SETTLED })) {
  describe(`for each test: ${name}`, () => {
    let check;
    beforeEach(() => {
      check = prepare(make);
      return aTurn();
    });
    it(
      `${outcomeOf(name)}: from beforeEach, ${name}`,
      afterAwait(() => check),
    );
  });
}

for (const [name, make] of Object.entries({
  ...SETTLED,
  'then on a new Promise': WAITING['then on a new Promise'],
})) {
  describe(name, () => {
    const fromImport = prepare(make);
    let fromSuite;
    beforeAll(() => {
      fromSuite = prepare(make);
      return aTurn();
    });
    it(
      `${outcomeOf(name)}: from import time, ${name}`,
      afterAwait(() => fromImport),
    );
    it(
      `${outcomeOf(name)}: from beforeAll, ${name}`,
      afterAwait(() => fromSuite),
    );
  });
}

const READY = {
  'a then that is due': (done) => (Promise.resolve().then(done), () => {}),
  'an await that is due': (done) => ((async () => done(await 1))(), () => {}),
};
for (const [name, make] of Object.entries({ ...WAITING, ...READY })) {
  // The manual gives this one as a limit.
  if (name === 'await, and a promise is returned') continue;
  it(`either: by hand, ${name}`, async () => {
    await aTurn();
    const check = prepare(make);
    if (!READY[name]) await aTurn();
    fakeAsync(check)();
  });
}

it('passes: by hand, with nothing due', async () => {
  await aTurn();
  fakeAsync(() => tick())();
  await aTurn();
});

describe('a rejection that an await from import time handles', () => {
  let reject;
  const promise = new Promise((_, fail) => (reject = fail));
  const caught = (async () => await promise)().catch((error) => error);
  it('passes: it is not taken for unhandled', fakeAsync(async () => {
    await null;
    reject('handled');
    tick();
    assert.equal(await caught, 'handled');
  }));
});

const REJECTIONS = {
  'an async function': (error) => (async () => await Promise.reject(error))(),
  'a then': (error) => Promise.resolve().then(() => assert.fail(error)),
  'a callback of the root zone': (error) =>
    new Promise((_, reject) => Zone.root.run(() => setImmediate(reject, error))),
};
for (const [name, reject] of Object.entries(REJECTIONS)) {
  it(`rejects: in a plain test, ${name}`, async () => {
    void reject(new Error('nobody handles this'));
    await aTurn();
    await aTurn();
  });
}

describe('after a clock', () => {
  it('passes: the clock', fakeAsync(async () => assert.ok((await null) ?? Zone.currentTask)));
  it('passes: from Node 24, no hook follows the promises of a plain test', async () => {
    await aTurn();
    await null;
    const zone = Zone.current;
    await aTurn();
    assert.equal(Zone.current, zone);
    assert.equal(Zone.currentTask === null, parseInt(process.versions.node) >= 24);
  });
});
