const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { runNode, writeFiles } = require('../support/run');

const SLEEP =
  'export async function sleep(ms: number) { await new Promise((resolve) => setTimeout(resolve, ms)); }';
const CASES = `
test('drives await', fakeAsync(() => {
  let ran = false;
  (async () => { await sleep(1000); ran = true; })();
  tick(1000);
  expect(ran).toBe(true);
  expect(sleep.constructor.name).toBe('AsyncFunction');
}));
test.failing('sees a real leak', () => void setTimeout(() => {}, 1000));`;

function typeScript(from, compilerOptions) {
  return {
    'sleep.ts': SLEEP,
    'a.test.ts': `import { fakeAsync, tick } from 'tickzone/testing';\nimport { sleep } from '${from}';${CASES}`,
    ...(compilerOptions && {
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          target: 'ES2022',
          strict: true,
          skipLibCheck: true,
          types: ['jest'],
          ...compilerOptions,
        },
      }),
    }),
  };
}

const JAVASCRIPT = {
  'sleep.js': 'exports.sleep = async (ms) => { await new Promise((resolve) => setTimeout(resolve, ms)); };',
  'a.test.js': `const { fakeAsync, tick } = require('tickzone/testing');\nconst { sleep } = require('./sleep');${CASES}`,
};

/** Runs Jest outside the checkout, whose tsconfig would be found from within it. */
async function runPreset(files, { home = 'jest30', config, type, nodeArgs = [], without = [] } = {}) {
  const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-preset-')));
  const modules = path.resolve(__dirname, '..', home, 'node_modules');
  try {
    fs.cpSync(path.join(modules, 'tickzone'), path.join(cwd, 'node_modules/tickzone'), { recursive: true });
    for (const name of ['@types', 'ts-jest', 'typescript'].filter((each) => !without.includes(each))) {
      fs.symlinkSync(path.join(modules, name), path.join(cwd, 'node_modules', name), 'junction');
    }
    writeFiles(cwd, {
      'package.json': JSON.stringify({ type, jest: { preset: 'tickzone', ...config } }),
      ...files,
    });
    // pnpm's launcher sets NODE_PATH, through which every package would be found.
    return await runNode([...nodeArgs, path.join(modules, 'jest/bin/jest.js'), '-i'], {
      cwd,
      env: { NODE_PATH: '' },
    });
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

const NODE_NEXT = { module: 'nodenext', isolatedModules: true };
const ESM_MODE = {
  type: 'module',
  nodeArgs: ['--experimental-vm-modules'],
  config: { extensionsToTreatAsEsm: ['.ts'] },
};

test.each([
  ['no tsconfig', typeScript('./sleep')],
  ['no tsconfig, under Jest 29', typeScript('./sleep.js'), { home: 'jest29' }],
  ['module: nodenext', typeScript('./sleep.js', NODE_NEXT)],
  ['module: nodenext and type checks', typeScript('./sleep.js', { module: 'nodenext' })],
  [
    '"type": "module"',
    typeScript('./sleep.js', { ...NODE_NEXT, verbatimModuleSyntax: true }),
    { type: 'module' },
  ],
  ['"type": "module" and type checks', typeScript('./sleep.js', { module: 'nodenext' }), { type: 'module' }],
  ['"type": "module" in ESM mode', typeScript('./sleep.js', NODE_NEXT), ESM_MODE],
  ['JavaScript alone, and no ts-jest', JAVASCRIPT, { without: ['ts-jest', 'typescript'] }],
])('the preset works with %s', async (_, files, options = {}) => {
  const { output } = await runPreset(files, options);
  expect(output).toContain('2 passed, 2 total');
  expect(output).not.toContain('DeprecationWarning');
});

test("the preset compiles with the user's own tsconfig", async () => {
  const files = typeScript('./sleep', { module: 'commonjs', noUnusedLocals: true });
  const { output } = await runPreset({ ...files, 'sleep.ts': `${SLEEP}\nconst unused = 1;` });
  expect(output).toContain("'unused' is declared but its value is never read");
});

test("the preset runs the user's setupFiles after its own, and jest.mock is still hoisted", async () => {
  const files = {
    'set-up.js': 'globalThis.zoneAtSetUp = Zone.current.name;',
    'real.js': "module.exports = 'real';",
    'b.test.js': `const value = require('./real');
      jest.mock('./real', () => 'mocked');
      test('set up', () => expect([zoneAtSetUp, value]).toEqual(['<root>', 'mocked']));`,
  };
  const { output } = await runPreset(
    { ...JAVASCRIPT, ...files },
    { config: { setupFiles: ['./set-up.js'] } },
  );
  expect(output).toContain('3 passed, 3 total');
});

test('the preset says what to install for TypeScript', async () => {
  const { output } = await runPreset(typeScript('./sleep'), { without: ['ts-jest'] });
  expect(output).toContain('npm install --save-dev ts-jest');
  expect(output).not.toContain('DeprecationWarning');
});
