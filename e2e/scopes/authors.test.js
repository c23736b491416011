// Who set a timer does not depend on source maps, on how a package got there, or on what ran before.
const { expectAsTitled } = require('../runners/scenarios');
const { LIBRARY, run, RUNNERS, START } = require('./support');

const manifest = (name) => JSON.stringify({ name });
const MAP = Buffer.from(
  JSON.stringify({ version: 3, sources: ['../../src/elsewhere.ts'], names: [], mappings: ';AAAA'.repeat(9) }),
).toString('base64');

const SPEC = `${START}
  const fs = require('node:fs');
  const path = require('node:path');
  const root = path.resolve(__dirname, '../..');
  for (const name of ['linked', 'app']) fs.symlinkSync(path.join(root, 'packages', name), path.join(root, 'node_modules', name));
  const from = (file) => require('node:module').createRequire(__filename)(file);

  describe('a monorepo', () => {
    for (const name of ['installed', 'mapped', 'linked']) {
      const { later, every } = from(name);
      it(name + ': its short timer is no leak of an async body, however many came before', fakeAsync(async () => {
        for (let count = 0; count < 120; count++) await new Promise((resolve) => later(resolve, 0));
        later(() => {}, 0);
      }));
      it(name + ': it still works', fakeAsync(() => new Promise((resolve) => later(resolve, 0))));
      it(name + ': allowLeaks names it', fakeAsync(() => void every(() => {}, 500), { allowLeaks: [name] }));
      it('FAILS: ' + name + ' is not named by another', fakeAsync(() => void every(() => {}, 500), { allowLeaks: ['app'] }));
    }
    for (const [name, file] of [['app', 'app'], ['root', '../../helper.cjs'], ['fixture', './fixture']]) {
      it('FAILS: the short timer of ' + name + " is the user's", fakeAsync(async () => from(file).later(() => {}, 0)));
    }
    it('FAILS: the package under test cannot be allowed as a whole', fakeAsync(() => void from('app').every(() => {}, 500), { allowLeaks: ['app'] }));
  });`;

const files = {
  'package.json': manifest('root'),
  'helper.cjs': LIBRARY,
  'node_modules/installed/index.js': LIBRARY,
  'node_modules/mapped/index.js': `${LIBRARY}\n//# sourceMappingURL=data:application/json;base64,${MAP}`,
  'packages/linked/package.json': JSON.stringify({ name: 'linked', main: 'dist/index.js' }),
  'packages/linked/dist/package.json': '{ "type": "commonjs" }',
  'packages/linked/dist/index.js': LIBRARY,
  'packages/app/package.json': manifest('app'),
  'packages/app/index.js': LIBRARY,
  'packages/app/fixture/package.json': manifest('fixture'),
  'packages/app/fixture/index.js': LIBRARY,
  'packages/app/a.spec.cjs': SPEC,
};

test.each(RUNNERS)('under %s, each package has the verdicts of its kind', async (runner) => {
  const args = runner === 'mocha' || runner === 'nodeTest' ? ['--enable-source-maps'] : [];
  expectAsTitled(await run(runner, { files, args }), 16);
});

test.each(['jest', 'mocha', 'jasmine'])('under %s with no set-up file, they are the same', async (runner) => {
  expectAsTitled(await run(runner, { files, setUp: false }), 16);
});

test.each(RUNNERS)('under %s, an error that cannot be read fails its test and no other', async (runner) => {
  const spec = `${START}
    const values = {
      'a revoked proxy': () => { const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); return proxy; },
      'a stack that throws': () => ({ get stack() { throw new Error('no stack'); } }),
      'a cause that throws': () => Object.defineProperty(new Error('outer'), 'cause', { get() { throw 1; } }),
      'a part that cannot be read': () => new AggregateError([{ get name() { throw 1; } }]),
      'a message that is no text': () => Object.assign(new Error(), { message: Object.create(null) }),
    };
    for (const [name, make] of Object.entries(values)) {
      describe(name, () => {
        it('FAILS: rejects with ' + name, fakeAsync(async () => void Promise.reject(make())));
        it('FAILS: a timer throws ' + name, fakeAsync(() => { setTimeout(() => { throw make(); }); tick(); }));
        it('FAILS: the body throws ' + name, fakeAsync(() => { throw make(); }));
        it('FAILS: real work rejects with ' + name, async () => { Promise.reject(make()); await sleep(1); });
        it('runs after ' + name, () => {});
      });
    }`;
  const result = await run(runner, { files: { 'a.spec.cjs': spec } });
  expectAsTitled(result, 25);
  for (const { status, message } of Object.values(result.tests))
    if (status === 'failed') expect(message).toContain('cannot be printed');
});
