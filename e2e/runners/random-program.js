// Seeded random programs of blocks, hooks and tests, which use nothing of Tickzone's.

/** What each runner calls its functions, and the parameters of a step that takes `done`. */
const DIALECTS = {
  jest: { functions: 'globalThis', done: 'done' },
  jestJasmine2: { functions: 'globalThis', done: 'done' },
  jasmine: { functions: 'globalThis', done: 'done' },
  vitest: { functions: "await import('vitest')" },
  mocha: { functions: '{ ...globalThis, beforeAll: before, afterAll: after }', done: 'done' },
  nodeTest: {
    functions: "((all) => ({ ...all, beforeAll: all.before, afterAll: all.after }))(require('node:test'))",
    done: 't, done',
  },
};

// Each step logs which jobs of the earlier steps of its test have run by then. Those of an earlier test are left out,
// because its verdict has let them run.
const START = `
let [test, ran] = [0, []];
const jobs = {
  job: queueMicrotask,
  nextTick: process.nextTick,
  async chain(end) { for (let count = 0; count < 5000; count++) await null; end(); },
};
const waits = { job: async () => {}, nextTick: () => new Promise(process.nextTick), timer: () => sleep(1) };
function step(name, kind, job) {
  const owner = kind === 'beforeAll' ? test + 1 : test;
  const sees = globalThis.comparesJobs && kind !== 'afterAll';
  log(name, kind, sees && ran.filter((entry) => entry.owner === owner).map((entry) => entry.name));
  if (job && kind !== 'afterAll') jobs[job](() => ran.push({ owner, name }));
}`;

function randomProgram(runner, seed, blocks) {
  const { functions, done } = DIALECTS[runner];
  let [state, count] = [seed, 0];
  const below = (limit) => (((state = (Math.imul(state, 1103515245) + 12345) >>> 0) / 2 ** 32) * limit) | 0;
  const pick = (...choices) => choices[below(choices.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make).join('\n');

  function step(kind) {
    const name = `step ${++count}`;
    const start = `step('${name}', '${kind}', ${pick("'job'", "'nextTick'", "'chain'", 'null')});`;
    const error = below(kind === 'it' ? 4 : 12) === 0 ? `new Error('from ${name}')` : '';
    const end = error && `throw ${error};`;
    const wait = `waits.${pick('job', 'nextTick', 'timer')}()`;
    const plain = `() => { ${start} ${end} }`;
    const withDone = [
      `(${done}) => { ${start} done(${error}); }`,
      `(${done}) => { ${start} ${wait}.then(() => done(${error})); }`,
    ];
    return pick(
      plain,
      plain,
      `async () => { ${start} ${end} }`,
      `async () => { ${start} await ${wait}; ${end} }`,
      ...(done ? withDone : []),
    );
  }
  const hook = (kind = pick('beforeAll', 'beforeEach', 'afterEach', 'afterAll')) => `${kind}(${step(kind)});`;
  const test = () => `it('test ${++count}', ${step('it')});`;
  const block = (depth) =>
    `describe('block ${++count}', () => {
      ${some(4, () => hook())}
      ${test()}
      ${some(3, () => (depth < 2 && below(3) === 0 ? block(depth + 1) : test()))}
    });`;

  return `
    const { describe, it, beforeAll, beforeEach, afterEach, afterAll } = ${functions};
    ${START}
    describe('seed ${seed}', () => {
      beforeEach(() => void test++);
      afterEach(() => void (test += 2));
      ${Array.from({ length: blocks }, () => block(0)).join('\n')}
    });`;
}

module.exports = { randomProgram };
