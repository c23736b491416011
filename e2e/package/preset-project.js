// Small projects that use the Jest preset.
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

module.exports = { JAVASCRIPT, SLEEP, runPreset, typeScript };
