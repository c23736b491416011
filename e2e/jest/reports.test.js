const fs = require('node:fs');
const path = require('node:path');
const { runJest } = require('../support/run');

const fixtures = ['editor.ts', 'editor.spec.ts'].map((name) =>
  path.join(__dirname, '../jest-fixtures/reports', name),
);
const compilerOptions = { target: 'ES2022', module: 'commonjs', isolatedModules: true, types: [] };

const TEXTS = {
  'a leak': [
    /^1 timer\(s\) still in the queue\.\s+setTimeout 900 ms, due in 650 ms, calls autosave/,
    /at startAutosave \(editor\.ts:\d+:\d+\)\n\s+at .*editor\.spec\.ts:\d+/,
    /Run it with tick\(650\) or flush\(\), clear it, or start it in background\(\)\./,
  ],
  'a forgotten tick': [/Expected: true/, /1 timer\(s\) still in the queue[^]*tick\(60000\)/],
  'a leak inside RxJS': [
    /^1 periodic timer\(s\) still in the queue\.\s+setInterval 300 ms/,
    /flush\(\) runs it/,
  ],
  'a leak inside lodash': [/^1 timer\(s\) still in the queue\.\s+setTimeout 200 ms/, /at debounced .*lodash/],
  'a real leak': [/^1 periodic timer\(s\) still in the queue\.\s+On real time:\s+setInterval 1000 ms/],
  'a thousand leaks': [/^1000 timer\(s\) still in the queue\./, /stacks: 'all'/],
  'a runaway loop': [
    /limit of 150000 runs \(taskLimit\)\.\s+setTimeout 50 ms, calls poll/,
    /raise taskLimit/,
  ],
  'a stall': [/^The test stalled.*stallLimit/, /Settle the promise/],
  'a timeout in waitForAsync': [
    /Exceeded timeout/,
    /waitForAsync was still waiting[^]*setInterval 20 ms[^]*background\(\)/,
  ],
  'a timeout in an async body': [
    /Exceeded timeout/,
    /async fakeAsync body was still waiting[^]*setTimeout 60000 ms/,
  ],
  'a call that is not awaited': [/^The test or hook ended while waitForAsync/, /Await or return the promise/],
  'an assertion in a timer': [
    /- +"id": 2,\s+\+ +"id": 1,/,
    /Thrown at 120 ms of virtual time, in setTimeout 120 ms, scheduled\s+at .*editor\.spec\.ts:\d+/,
    /Timeline, 0 to 500 ms[^]*scheduled 0; ran 120/,
  ],
  'a negative time': [/^tick\(\): ms must be/],
  'several errors': [/first, 100% of \$& plain/, /Expected: "other"/, /third[^]*unhandled promise rejection/],
};

/** The line that a comment in the fixtures marks for the test. */
function markedLine(title) {
  for (const file of fixtures) {
    const index = fs
      .readFileSync(file, 'utf8')
      .split('\n')
      .findIndex((line) => line.endsWith(`// ${title}`));
    if (index >= 0) return { file: path.basename(file), line: index + 1 };
  }
  throw new Error(`No line is marked for ${title}.`);
}

describe.each(['jest29', 'jest30'])('with ts-jest under %s', (project) => {
  let stderr;

  beforeAll(async () => {
    const files = { 'tsconfig.json': JSON.stringify({ compilerOptions }) };
    ({ stderr } = await runJest(project, { fixtures, files, config: { preset: 'tickzone' } }));
  });

  test.each(Object.keys(TEXTS))('%s is explained, with a code frame at the line to blame', (title) => {
    const sections = stderr
      .split(/^ {2}● |^Test Suites:/m)
      .filter((section) => section.startsWith(`${title}\n`));
    const printed = sections.map((section) => section.slice(title.length).trim()).join('\n');
    const { file, line } = markedLine(title);
    for (const text of TEXTS[title]) expect(printed).toMatch(text);
    expect(printed).toMatch(new RegExp(`> +${line} \\|.*// ${title}`));
    expect(printed).toContain(`${file}:${line}:`);
    // Jest words its own timeout error, frames and all.
    const ours = sections.filter((section) => !section.includes('Exceeded timeout')).join('');
    expect(ours).not.toMatch(/tickzone|jest-circus|node:internal/);
    expect(printed).not.toContain('\u001b');
    expect(printed.split('\n').length).toBeLessThan(sections.length * 40);
  });
});
