const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { runNode, writeFiles } = require('../support/run');

const root = path.resolve(__dirname, '../..');

test('each kind of import that breaks the floors fails the check, and no other does', async () => {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-floors-'));
  writeFiles(cwd, {
    'tsconfig.json': '{}',
    'packages/testing/src/scopes/run.ts': "import '../clock/heap'; export type Run = 1;",
    'packages/testing/src/clock/heap.ts': 'export {};',
    'packages/testing/src/clock/upward.ts': "import type { Run } from '../scopes/run'; export type Up = Run;",
    'packages/testing/src/io/one.ts': "import './other';",
    'packages/testing/src/io/other.ts': "import './one';",
    'packages/testing/src/runners/a/one.ts': "import '../b/two';",
    'packages/testing/src/runners/a/two.ts': 'export {};',
    'packages/testing/src/runners/b/one.ts': "import '../a/two';",
    'packages/testing/src/runners/b/two.ts': 'export {};',
    'packages/testing/src/attic/box.ts': "import '../clock/heap';",
    'packages/core/src/zone/zone.ts': "import '../../../testing/src/clock/heap';",
  });
  const tool = path.join(root, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const config = path.join(root, '.dependency-cruiser.cjs');
  const { status, output } = await runNode([tool, '--config', config, 'packages'], { cwd });
  fs.rmSync(cwd, { recursive: true });

  expect([...output.matchAll(/error ([\w-]+):/g)].map(([, rule]) => rule).sort()).toEqual([
    'core-stands-alone',
    'no-files-in-a-cycle',
    ...Array(2).fill('no-folders-in-a-cycle'),
    'testing-clock-imports-downward',
    'testing-folder-has-a-floor',
  ]);
  expect(status).toBeGreaterThan(0);
});

test('each file that the tables of private APIs name is there', () => {
  const page = fs.readFileSync(path.join(root, 'docs/architecture.md'), 'utf8');
  const files = /^## Private APIs$[^]*?^## /m.exec(page)[0].match(/(?<=`)[\w-]+\/[\w/-]+\.ts(?=`)/g);
  const isThere = (file) =>
    ['core', 'testing'].some((name) => fs.existsSync(path.join(root, 'packages', name, 'src', file)));
  expect(files).toContain('host/loader.ts');
  expect(files.filter((file) => !isThere(file))).toEqual([]);
});
