// What a test asks of Vitest's main process is real work.
const { runUnder } = require('../support/runners');

const SPEC = `
  import { expect, recordArtifact, test, vi } from 'vitest';
  import { fakeAsync, tick, tickAsync } from 'tickzone/testing';

  const waits = {
    'import()': () => import('./a.mjs'),
    'vi.importActual': () => vi.importActual('./b.mjs'),
    'vi.importMock': () => vi.importMock('./c.mjs'),
    'vi.doMock': () => (vi.doMock('./d.mjs', async (original) => ({ ...(await original()) })), import('./d.mjs')),
    'vi.dynamicImportSettled': () => (import('./e.mjs'), vi.dynamicImportSettled()),
    'an annotation': ({ annotate }) => annotate('a note'),
    'an attachment': ({ annotate }) => annotate('a file', { path: './a.mjs' }),
    'an artifact': ({ task }) => recordArtifact(task, { type: 'test:note' }),
    'a file snapshot': ({ expect }) => expect('text').toMatchFileSnapshot('./snapshot.txt'),
  };
  for (const [name, wait] of Object.entries(waits)) {
    test('holds for ' + name, fakeAsync(async (context) => {
      const guard = setTimeout(() => {}, 1000);
      await wait(context);
      clearTimeout(guard);
      expect(Date.now()).toBe(0);
    }, { now: 0 }));
  }

  test('tickAsync waits for an import', fakeAsync(async () => {
    let loadedAt;
    setTimeout(() => import('./f.mjs').then(() => (loadedAt = Date.now())), 10);
    await tickAsync(100);
    expect(loadedAt).toBe(10);
  }, { now: 0 }));

  test('a lazy route', fakeAsync(() => {
    let url = '/';
    console.log('navigating');
    setTimeout(() => import('./g.mjs').then(() => (url = '/lazy')));
    tick();
    expect(url).toBe('/lazy');
  }));`;

const modules = [...'abcdefg'].map((name) => [`${name}.mjs`, 'export const value = 1;']);
const files = { 'waits.spec.mjs': SPEC, 'snapshot.txt': 'text', ...Object.fromEntries(modules) };

test.each([
  ['forks', true],
  ['threads', false],
  ['vmThreads', true],
])("Vitest's own waits hold time in the pool %s, with a set-up file: %s", async (pool, setUp) => {
  const { tests } = await runUnder.vitest({ files, setUp, config: { pool } });
  const { 'a lazy route': lazy, ...others } = tests;
  expect(Object.entries(others).filter(([, { status }]) => status !== 'passed')).toEqual([]);
  expect(Object.keys(others)).toHaveLength(10);
  expect(lazy.message).toMatch(
    /expected '\/' to be '\/lazy'[^]*tick\(\) cannot wait for real work[^]*import\(\)/,
  );
  expect(lazy.message).not.toContain('onUserConsoleLog');
});
