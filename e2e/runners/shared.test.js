// What Mocha, Jasmine and node:test have in common, beyond the statuses that the conformance suite checks.
const { runUnder } = require('../support/runners');
const { expectAsTitled, HELPERS } = require('./scenarios');

const START = `const { afterEach, beforeEach, describe, it } = globalThis.it ? globalThis : require('node:test');${HELPERS}`;
const SPEC = `${START}
  describe('uncalled', () => {
    it('makes a function and forgets it', () => void fakeAsync(() => assert.fail()));
    it('calls one', () => fakeAsync(() => {})());
    it('gives one to the runner', fakeAsync(() => {}));
  });
  describe('with fake timers that take every way to wait', () => {
    let clock;
    const toFake = ['setTimeout', 'setImmediate', 'nextTick', 'queueMicrotask', 'Date'];
    beforeEach(async () => void (clock = require('@sinonjs/fake-timers').install({ toFake })));
    afterEach(() => { clock.runAll(); clock.uninstall(); });
    it('a plain test ends', async () => {});
    it('a test on the clock ends', fakeAsync(() => drives()));
  });`;

describe.each(['mocha', 'jasmine', 'nodeTest'])('under %s', (runner) => {
  test.each([true, false])(
    'with setUp %s, a forgotten function gets a warning, and fake timers stop no step',
    async (setUp) => {
      const result = await runUnder[runner]({ setUp, files: { 'a.spec.js': SPEC } });
      expectAsTitled(result, 5);
      expect(result.stderr.match(/never called it.*\n.*a\.spec\.js:\d+/g)).toEqual([
        expect.stringMatching(/:9$/),
      ]);
    },
  );
});

test.each(['mocha', 'jasmine'])(
  'under %s with no set-up file, configure reaches no earlier file',
  async (runner) => {
    const files = {
      'a.spec.js': `${START} describe('a', () => it('FAILS: leaks', fakeAsync(leak)));`,
      'b.spec.js': `${START}
      configure({ leaks: 'ignore' });
      describe('b', () => {
        beforeEach(async () => { await sleep(1); configure({ now: 7 }); });
        it('has the options of its file and its hook', fakeAsync(() => { leak(); assert.equal(Date.now(), 7); }));
      });`,
    };
    expectAsTitled(await runUnder[runner]({ files }), 2);
  },
);
