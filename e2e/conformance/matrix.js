// The suite under one runner, with that runner's capabilities.
const { runUnder } = require('../support/runners');
const { SUITE, surprises } = require('./judge');

const GLOBALS = '{ describe, it, beforeEach, afterEach, beforeAll, afterAll }';
const BEFORE_AND_AFTER = '{ describe, it, beforeEach, afterEach, beforeAll: before, afterAll: after }';

const RUNNERS = {
  jest: { functions: GLOBALS, can: { done: 'first', timeout: 'argument', each: true, useFakeAsync: true } },
  jestJasmine2: { functions: GLOBALS, can: { done: 'first', timeout: 'argument', each: true } },
  vitest: { can: { timeout: 'argument', each: true, useFakeAsync: true } },
  mocha: { functions: BEFORE_AND_AFTER, can: { done: 'first', timeout: 'suite' } },
  jasmine: { functions: GLOBALS, can: { done: 'first', timeout: 'argument' } },
  nodeTest: {
    functions: `(({ describe, it, beforeEach, afterEach, before, after }) => (${BEFORE_AND_AFTER}))(require('node:test'))`,
    can: { done: 'second', timeout: 'options' },
  },
};

function testFile(runner, can) {
  const given = `tickzone, builtin: require, can: ${JSON.stringify(can)}`;
  if (runner !== 'vitest') {
    return {
      'all.spec.cjs': `
        const tickzone = require('tickzone/testing');
        require('./suite/index.cjs').declareSuite({ runner: ${RUNNERS[runner].functions}, ${given} });`,
    };
  }
  return {
    'all.spec.mjs': `
      import { createRequire } from 'node:module';
      import * as runner from 'vitest';
      import * as tickzone from 'tickzone/testing';
      const require = createRequire(import.meta.url);
      require('./suite/index.cjs').declareSuite({ runner, ${given} });`,
  };
}

/** Runs the suite, and expects each test to end as it says. `options` are those of `runUnder`. */
async function expectConformance(runner, { can: more, ...options }) {
  const { setUp = false, config = {} } = options;
  const dom = (config.testEnvironment ?? config.environment) === 'jsdom';
  const can = {
    ...RUNNERS[runner].can,
    ...(setUp && { setUp, useFakeAsync: true, lateError: true }),
    node: true,
    dom,
    // Jest's window has none, and nor has that of Vitest's vm pools.
    immediate: !dom || (runner === 'vitest' && !config.pool?.startsWith('vm')),
    ...more,
  };
  const result = await runUnder[runner]({ ...options, fixtures: [SUITE], files: testFile(runner, can) });
  expect(surprises(result, can)).toEqual({});
  // It has ended by itself, as a failure.
  expect(result.status).toBeGreaterThan(0);
  expect(result.output).not.toMatch(/did not exit/);
  if (!setUp) return;
  // For a timeout, and for what is no error, a runner makes an error of its own.
  const showsOurFrames = ([title, { message }]) =>
    !/no error|with nothing/.test(title) &&
    !message.startsWith(': Timeout') &&
    /(?:harness|core)\.cjs/.test(message);
  expect(Object.entries(result.tests).filter(showsOurFrames)).toEqual([]);
}

module.exports = { expectConformance };
