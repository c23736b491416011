// Runs Jest, and reports by source file what V8 saw run, in Jest's own processes and in those that the tests start.
// Arguments go to Jest. With none, it runs the quick tests.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { CoverageReport } from 'monocart-coverage-reports';
import transformer from './transform-source.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Any copy of a bundle counts. One that core's loader has compiled has the suffix, and starts with `LOADER_HEAD`. */
const BUNDLE = /\/(dist\/(?:core|harness|cli|vite)\.cjs)((?:\?|%3F)unmapped)?$/;
const LOADER_HEAD = '(function (module, require) {';
const SOURCE = /packages\/\w+\/src\/.*\.ts$/;

/** What the reporter needs to know of a script, if that is ours. */
function describe(url) {
  const [, bundle, isFromLoader] = BUNDLE.exec(url) ?? [];
  if (bundle) {
    const sourceMap = JSON.parse(readFileSync(`${bundle}.map`, 'utf8'));
    const scriptOffset = isFromLoader ? LOADER_HEAD.length : 0;
    return { url: bundle, source: readFileSync(bundle, 'utf8'), sourceMap, scriptOffset };
  }
  // A unit test has required this file.
  const [file] = SOURCE.exec(url) ?? [];
  return file && { url: `${file}.js`, source: transformer.process(readFileSync(file, 'utf8'), file).code };
}

const folder = mkdtempSync(path.join(tmpdir(), 'tickzone-coverage-'));
const args = process.argv.length > 2 ? process.argv.slice(2) : ['--ignoreProjects', 'slow'];
const { status } = spawnSync(process.execPath, ['node_modules/jest/bin/jest.js', ...args], {
  stdio: 'inherit',
  env: { ...process.env, NODE_V8_COVERAGE: folder },
});

const report = new CoverageReport({
  outputDir: 'coverage',
  reports: [['text', { maxCols: 130 }], 'html', 'json-summary'],
  sourceFilter: (file) => SOURCE.test(file),
  sourcePath: (file) => file.slice(Math.max(file.lastIndexOf('packages/'), 0)),
  cleanCache: true,
});
for (const name of readdirSync(folder)) {
  const text = readFileSync(path.join(folder, name), 'utf8');
  // A process that was killed leaves its file cut short.
  const { result } = text.trimEnd().endsWith('}') ? JSON.parse(text) : { result: [] };
  const scripts = result.flatMap(({ url, functions }) => {
    const script = describe(url);
    return script ? { ...script, functions } : [];
  });
  if (scripts.length > 0) await report.add(scripts);
}
rmSync(folder, { recursive: true });
await report.generate();
process.exitCode = status ?? 1;
