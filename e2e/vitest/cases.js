// What must hold on every version of Vitest. `options` are those of `runVitest`, once the tests are running.
const { SET_UP, lineOf, runVitest, surprises } = require('./support');

const headlines = ({ tests }) =>
  Object.entries(tests).map(([title, { status, message }]) => [
    title,
    status,
    message.split('\n').filter((line) => !/^\s+at /.test(line)),
  ]);

module.exports = function vitestCases(options = () => ({})) {
  describe.each([
    ['with the set-up file', SET_UP],
    ['without it, in threads', { pool: 'threads' }],
  ])('%s', (_, config) => {
    let result;
    beforeAll(async () => {
      const files = ['system-time', 'waits', 'steps'].map((name) => `${name}.spec.mjs`);
      result = await runVitest(files, { ...config, isolate: false }, options());
    });

    test("Vitest's dates and waits share the clock", () => {
      expect(surprises(result)).toEqual([]);
      expect(Object.keys(result.tests)).toHaveLength(58);
      expect(result.output).not.toContain('Unhandled');
    });

    test.each([
      ['a tick leaks after Vitest has sent a message', '1 periodic timer(s) still in the queue.'],
      ["a slow loop is stopped at the test's timeout", lineOf('steps.spec.mjs', 'a slow loop')],
    ])('%s', (title, text) => expect(result.tests[`FAILS: ${title}`].message).toContain(text));

    test("warns at a file's end, and of no jump in Vitest's waits", () => {
      expect(result.output.match(/Tickzone: /g)).toHaveLength(1);
      expect(result.output).toMatch(
        new RegExp(`never called it.*\\n.*${lineOf('steps.spec.mjs', 'never called')}`),
      );
    });

    test('a wait gives up with its assertion', () => {
      const { message } = result.tests['FAILS: a wait for an hour of work'];
      expect(message).toContain('expected false to be true');
      expect(message).toContain(lineOf('waits.spec.mjs', 'the assertion of a wait'));
    });
  });

  test('plain tests and files that throw end as they do without the set-up file', async () => {
    const files = {
      'a.spec.mjs': "throw new Error('at import');",
      'b.spec.mjs':
        "import { describe } from 'vitest'; describe('', () => { throw new Error('in describe'); });",
      'c.spec.mjs': "import { test } from 'vitest'; test('after the files that threw', () => {});",
    };
    const config = { isolate: false, pool: 'threads' };
    const [without, withSetUp] = await Promise.all(
      [config, { ...config, ...SET_UP }].map((each) =>
        runVitest(['[abc].spec.mjs', 'plain.spec.mjs'], each, { ...options(), files }),
      ),
    );
    expect(surprises(without)).toEqual([]);
    expect(headlines(withSetUp).sort()).toEqual(headlines(without).sort());
    const fileErrors = withSetUp.report.testResults.map(({ message }) => message).filter(Boolean);
    expect(fileErrors.sort()).toEqual(['at import', 'in describe']);
    expect(withSetUp.output).not.toContain('Unhandled');
  });

  test('a time that a set-up file set before Tickzone loaded moves with the clock, and can be reset', async () => {
    const files = {
      'set-up.mjs': "import { vi } from 'vitest'; vi.setSystemTime(1000);",
      'a.spec.mjs': `
        import { expect, test, vi } from 'vitest';
        import { fakeAsync, tick } from 'tickzone/testing';
        const ticksFrom = (start) => (tick(500), expect([Date.now(), +new Date()]).toEqual([start + 500, start + 500]));
        test('it moves', fakeAsync(() => ticksFrom(1000)));
        test('it is reset', () => (vi.useRealTimers(), expect(Date.now()).toBeGreaterThan(1e12)));
        test('dates are virtual', fakeAsync(() => ticksFrom(7), { now: 7 }));`,
    };
    const result = await runVitest(['a.spec.mjs'], { setupFiles: ['./set-up.mjs'] }, { ...options(), files });
    expect(surprises(result)).toEqual([]);
    expect(Object.keys(result.tests)).toHaveLength(3);
  });

  test('the plug-in compiles await away, and changes what no program does', async () => {
    const plugIn = { preamble: "import tickzone from 'tickzone/vite';", vite: 'plugins: [tickzone()]' };
    const result = await runVitest(
      ['compiler.spec.mjs'],
      { testTimeout: 60_000 },
      { ...options(), ...plugIn },
    );
    expect(surprises(result)).toEqual([]);
    expect(Object.keys(result.tests)).toHaveLength(11);
  });
};
