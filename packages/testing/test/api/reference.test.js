// Runs the short examples of docs/api.md, whose fence says `js body`, as that page says.
const fs = require('node:fs');
const path = require('node:path');
const tickzone = require('tickzone/testing');

const page = fs.readFileSync(path.resolve(__dirname, '../../../../docs/api.md'), 'utf8');
const sections = page.split(/^### /m).slice(1);
const examples = sections.flatMap((section) =>
  [...section.matchAll(/^```js body\n([^]*?)^```$/gm)].map(([, code]) => [section.split('\n')[0], code]),
);

describe.each(examples)('the example of %s', (_, code) => {
  const make = new Function(
    'spy',
    ...Object.keys(tickzone),
    `return ${code.includes('await') ? 'async' : ''} () => {${code}}`,
  );
  test('passes', tickzone.fakeAsync(make(jest.fn(), ...Object.values(tickzone)), { now: 0 }));
});

test('each section on a function begins with an example that calls it', () => {
  const aboutFunctions = sections.filter((section) => /^`\w+\(/.test(section));
  const missing = aboutFunctions.flatMap((section) => {
    const [, heading, code = ''] = /^(.*)\n\n(?:```js \w+\n([^]*?)```)?/.exec(section);
    return heading.match(/\w+\(/g).filter((call) => !code.includes(call));
  });
  expect(aboutFunctions.length).toBeGreaterThan(15);
  expect(missing).toEqual([]);
});
