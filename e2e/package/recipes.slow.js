// Follows the text of docs/set-up.md in an empty folder, for each runner.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { run, writeFiles } = require('../support/run');
const { env: outside, ROOT, TARBALL } = require('./outside');

const env = {
  ...outside,
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};
const PAGE = fs.readFileSync(path.join(ROOT, 'docs/set-up.md'), 'utf8');

/** The commands and the files of one section, down to its first subsection. */
function recipe(heading) {
  const section = PAGE.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  const commands = [...section.matchAll(/^```sh\n([^]*?)\n```$/gm)].flatMap(([, text]) => text.split('\n'));
  const files = [...section.matchAll(/^```js\n\/\/ (\S+)\n([^]*?)^```$/gm)].map(([, name, text]) => [
    name,
    text,
  ]);
  return { commands, files: Object.fromEntries(files) };
}

/** Only the set-up file makes the first test pass, and the second fail. */
const TESTS = `
import { fakeAsync, tick } from 'tickzone/testing';

describe('a poller', () => {
  let polls = 0;
  let stop = () => {};
  beforeEach(fakeAsync(() => {
    const interval = setInterval(() => polls++, 60_000);
    stop = () => clearInterval(interval);
  }));
  afterEach(() => stop());

  it('polls', fakeAsync(() => {
    tick(120_000);
    if (polls !== 2) throw new Error('It did not poll twice');
  }));
  it('leaks', () => void setTimeout(() => {}, 900));
});`;
const importing = (runner) => `import { afterEach, beforeEach, describe, it } from '${runner}';${TESTS}`;

let cwd;
beforeEach(() => (cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-recipe-')))));
afterEach(() => fs.rmSync(cwd, { recursive: true, force: true }));

const shell = (command) => run('sh', ['-c', command], { cwd, env });

test.each([
  ['Jest', { 'poller.test.ts': TESTS }, ['npx jest'], /1 failed, 1 passed/],
  ['Vitest', { 'poller.test.mjs': importing('vitest') }, ['npx vitest run'], /1 failed \| 1 passed/],
  ['Mocha', { 'test/poller.mjs': TESTS }, [], /1 passing.*\n\s*1 failing/],
  ['node:test', { 'poller.test.mjs': importing('node:test') }, [], /pass 1\n.* fail 1/],
  ['Jasmine', { 'spec/pollerSpec.mjs': TESTS }, [], /2 specs, 1 failure/],
])(
  'the recipe for %s works',
  async (heading, tests, toRun, summary) => {
    const { commands, files } = recipe(heading);
    writeFiles(cwd, { 'package.json': '{}', ...files, ...tests });
    const steps = [`npm install --save-dev ${TARBALL}`, ...commands, ...toRun];
    for (const step of steps.slice(0, -1)) expect(await shell(step)).toMatchObject({ status: 0 });

    const { output, status } = await shell(steps.at(-1));
    expect(output).toMatch(summary);
    expect(output).toMatch(/On real time:\s+setTimeout 900 ms[^]*poller\S+:17:/);
    expect(status).not.toBe(0);

    const survey = await shell(`npx tickzone survey ${steps.at(-1)}`);
    expect(survey.output).toMatch(/configure\(\{[^]*allowLeaks/);
    expect(survey.status).toBe(0);
  },
  600_000,
);
