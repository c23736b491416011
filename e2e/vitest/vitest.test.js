const { runVitest, SET_UP } = require('./support');

require('./cases')();

test('require gives the function that makes the plug-in', () => {
  const tickzone = require('tickzone/vite');
  expect([tickzone().name, tickzone.default]).toEqual(['tickzone', tickzone]);
});

test("a config that asks for browser builds, as Svelte's does, still gets Node's from the set-up file", async () => {
  const spec = `import { fakeAsync } from 'tickzone/testing';
    test('build', fakeAsync(() => expect(new Error().stack).toContain('dist/harness.cjs')));`;
  const { tests } = await runVitest(
    ['build.spec.js'],
    { ...SET_UP, globals: true, environment: 'jsdom' },
    { files: { 'build.spec.js': spec }, vite: "resolve: { conditions: ['browser'] }" },
  );
  expect(tests).toEqual({ build: { status: 'passed', message: '' } });
});
