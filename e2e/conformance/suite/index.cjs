// The rules of the manual as tests, for any runner and runtime. These files import nothing but each other.
const declareCrossings = require('./crossings.cjs');
const declareClockRules = require('./clock.cjs');
const declareErrorRules = require('./errors.cjs');
const declareTestRules = require('./tests.cjs');
const { createKit } = require('./kit.cjs');

/**
 * What a runner, a runtime and a set-up can do. It is plain data, since the judge needs the same. Absent means no.
 *
 * @typedef {object} Capabilities
 * @property {boolean} [setUp] The set-up file is loaded.
 * @property {boolean} [useFakeAsync] `useFakeAsync` reaches the runner's tests.
 * @property {boolean} [node] There are `process.nextTick` and Node's modules.
 * @property {boolean} [immediate] There is a global `setImmediate`.
 * @property {boolean} [dom] There are a `document` and `requestAnimationFrame`.
 * @property {boolean} [idle] There is `requestIdleCallback`.
 * @property {boolean} [compiledAwait] `await` is compiled away, so `tick` can always run it.
 * @property {'first' | 'second'} [done] Which parameter of a test is its `done`.
 * @property {'argument' | 'options' | 'suite'} [timeout] A timeout is the last argument, in options, or `this.timeout`.
 * @property {boolean} [each] There is `it.each`.
 * @property {boolean} [lateError] Include a test that passes, and whose work fails the run later.
 * @property {string[]} [except] Patterns for the titles to leave out. Each should be a limit that the manual states.
 */

/**
 * Declares the tests, which have to run in their order. The title of one that must fail starts with `FAILS:`.
 *
 * @param {object} given
 * @param {object} given.runner `describe`, `it`, `beforeEach`, `afterEach`, `beforeAll` and `afterAll`.
 * @param {object} given.tickzone The exports of `tickzone/testing`.
 * @param {(name: string) => object} [given.builtin] Gives one of Node's modules, as `require` does.
 * @param {Capabilities} given.can
 * @returns {Map<string, { message?: string, blames?: string, timesOut?: boolean }>} By title, what each failure has to say.
 */
function declareSuite(given) {
  const kit = createKit(given);
  for (const declare of [declareCrossings, declareClockRules, declareErrorRules, declareTestRules])
    declare(kit);
  return kit.expected;
}

module.exports = { declareSuite };
