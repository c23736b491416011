// Runs each example in the manual whose fence says `js test` or `ts test`. One that says `fails` too must fail.
// A fence that says `file=name` is a module for them.
const fs = require('node:fs');
const path = require('node:path');
const { runJest } = require('../support/run');

const root = path.resolve(__dirname, '../..');
const pages = ['README.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)];
const read = (page) => fs.readFileSync(path.join(root, page), 'utf8');

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```([jt]s) test( fails)?\n([^]*?)^```$/gm)].map(
    ([, language, fails, source], index) => ({
      file: `${path.basename(page, '.md')}-${index + 1}.spec.${language}`,
      status: fails ? 'failed' : 'passed',
      source,
    }),
  ),
);

let results;

beforeAll(async () => {
  const compilerOptions = {
    target: 'ES2022',
    module: 'commonjs',
    strict: true,
    skipLibCheck: true,
    types: ['jest'],
  };
  const files = Object.fromEntries(examples.map(({ file, source }) => [file, source]));
  for (const page of pages) {
    for (const [, name, source] of read(page).matchAll(/^```[jt]s file=(.*)\n([^]*?)^```$/gm))
      files[name] = source;
  }
  files['tsconfig.json'] = JSON.stringify({ compilerOptions });
  ({ testResults: results } = (await runJest('jest30', { files, config: { preset: 'tickzone' } })).report);
});

test.each(examples)('the example $file has $status', ({ file, status }) => {
  const result = results.find(({ name }) => path.basename(name) === file);
  // A file that does not compile fails too, but runs no test.
  expect(result).toMatchObject({
    status,
    assertionResults: expect.arrayContaining([expect.objectContaining({ status })]),
  });
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !fs.existsSync(path.resolve(root, path.dirname(page), target)))).toEqual(
    [],
  );
});

test.each(pages)('%s reads as plain text: no line is over 150 columns', (page) => {
  expect(read(page).match(/^.{151,}$/gm)).toBeNull();
});

test('the README lists every page, and the API page every export', () => {
  const exported = Object.keys(require('../jest30/node_modules/tickzone/dist/testing.cjs'));
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
  expect(exported.filter((name) => !read('docs/api.md').includes(`\`${name}`))).toEqual([]);
});
