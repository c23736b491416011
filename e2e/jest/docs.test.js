// Runs each example in the manual whose fence says `js test` or `ts test`. A fence that says `file=name` is a module for them.
// One that says `fails` too must fail with the text of the next fence. That may leave out whole lines, and `…` stands for any part of one.
const fs = require('node:fs');
const path = require('node:path');
const { runJest } = require('../support/run');

const root = path.resolve(__dirname, '../..');
const pages = ['README.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)];
const read = (page) => fs.readFileSync(path.join(root, page), 'utf8');

function examplesIn(page) {
  const fences = [...read(page).matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(([, label, text]) => ({
    label,
    text,
  }));
  return fences.flatMap(({ label, text: source }, index) => {
    const [, language, fails] = /^([jt]s) test( fails)?$/.exec(label) ?? [];
    if (!language) return [];
    const next = fences[index + 1];
    const shown = fails && ['', 'text'].includes(next?.label) ? next.text : '';
    const file = `${path.basename(page, '.md')}-${index + 1}.spec.${language}`;
    return { file, status: fails ? 'failed' : 'passed', source, shown };
  });
}

const examples = pages.flatMap(examplesIn);

/** Matches the lines of `shown` in their order. A runner puts the error's class before the first. */
function patternOf(shown) {
  const lines = shown.split('\n').filter((line) => line.trim());
  const literal = (line) =>
    line
      .trim()
      .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
      .replaceAll('…', '.*');
  return new RegExp(lines.map((line) => `^(?:\\w*Error: )? *${literal(line)}$`).join('[^]*?'), 'm');
}

/** What a frame's function is called depends on whether the runner has a source map for it. */
const withoutFunctionNames = (text) => text.replace(/^ +at .* \((.*)\)$/gm, '    at $1');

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
  ({ testResults: results } = (
    await runJest('jest30', { files, config: { preset: 'tickzone' }, args: ['--seed=-42'] })
  ).report);
});

test.each(examples)('the example $file has $status', ({ file, status }) => {
  const result = results.find(({ name }) => path.basename(name) === file);
  // A file that does not compile fails too, but runs no test.
  expect(result).toMatchObject({
    status,
    assertionResults: expect.arrayContaining([expect.objectContaining({ status })]),
  });
});

test.each(examples.filter(({ status }) => status === 'failed'))(
  'the example $file fails with the text below it',
  ({ file, shown }) => {
    const { name, assertionResults } = results.find(({ name }) => path.basename(name) === file);
    // The manual has no folders, and gives the file a name that suits its story.
    const [alias = file] = /[\w-]+\.test\.[jt]s/.exec(shown) ?? [];
    const escaped = (text) => text.replaceAll('.', '\\.');
    const printed = assertionResults
      .flatMap(({ failureMessages }) => failureMessages)
      .join('\n')
      .replaceAll(path.dirname(name) + path.sep, '')
      .replaceAll(file, alias)
      .replaceAll(escaped(file), escaped(alias));
    expect(shown).not.toBe('');
    expect(withoutFunctionNames(printed)).toMatch(patternOf(withoutFunctionNames(shown)));
  },
);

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
