// Follows the README's own text in an empty folder.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { run, writeFiles } = require('../support/run');

const root = path.resolve(__dirname, '../..');
const readme = fs.readFileSync(path.join(root, 'README.md'), 'utf8');
const blocks = (language) =>
  [...readme.matchAll(new RegExp(`^\`\`\`${language}\\b.*\\n([^]*?)^\`\`\`$`, 'gm'))].map(([, text]) => text);
const [, file, command] = /Save this as `(.*?)`, and run `(.*?)`/.exec(readme);
const TIMEOUT = 600_000;

// npm passes its settings to scripts, the checkout's own prefix and PATH among them.
const inherited = Object.keys(process.env).filter((name) =>
  /^npm_(?:package|lifecycle|config_local)/.test(name),
);
const env = {
  ...Object.fromEntries(inherited.map((name) => [name, undefined])),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(path.delimiter),
  NODE_PATH: undefined,
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};
const shell = (script, cwd) => run('bash', ['-ec', script], { cwd, env });

let base;
beforeAll(async () => {
  base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-readme-')));
  expect(await run('git', ['clone', '--quiet', root, path.join(base, 'tickzone')])).toMatchObject({
    status: 0,
  });
});
afterAll(() => fs.rmSync(base, { recursive: true, force: true }), TIMEOUT);

test.each([
  ['a tarball', 0],
  ['a git URL', 1],
])(
  'installed from %s, the first example passes, and the second gives the report that is shown',
  async (_, index) => {
    const cwd = fs.mkdtempSync(path.join(base, 'project-'));
    writeFiles(cwd, { 'package.json': '{}', 'first.test.js': blocks('js')[0], [file]: blocks('js')[1] });
    expect(await shell(blocks('sh')[index], cwd)).toMatchObject({ status: 0 });

    const { output } = await shell(command, cwd);
    expect(output).toMatch(/^Tests: +1 failed, 1 passed, 2 total$/m);
    // Jest puts a code frame in between, and indents.
    const printed = output.split('\n').map((line) => line.trim());
    const shown = blocks('text')[0]
      .split('\n')
      .map((line) => line.trim());
    expect({ missing: shown.filter((line) => !printed.includes(line)), output }).toEqual({
      missing: [],
      output,
    });
  },
  TIMEOUT,
);
