/* eslint-disable no-empty-pattern -- Vitest reads the names of fixtures from the pattern */
import { retry } from 'retrying';
import { fakeAsync, flush, tick, waitForAsync } from 'tickzone/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { DELAY, save, startAutosave } from './editor';
import { greet, part } from './mocked';

const hoisted = await vi.hoisted(async () => 'mocked');
vi.mock('./mocked', async () => ({ ...(await vi.importActual('./mocked')), greet: () => hoisted }));

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test("tick drives a source's await", fakeAsync(() => {
  let done = false;
  startAutosave().then(() => (done = true));
  expect(flush()).toBe(DELAY);
  expect(done).toBe(true);
}));

test("tick drives a dependency's await", fakeAsync(() => {
  let attempts = 0;
  retry(async () => ++attempts === 3, 100);
  tick(199);
  expect(attempts).toBe(2);
  tick(1);
  expect(attempts).toBe(3);
}));

test('tick works after an await', fakeAsync(async () => {
  const start = Date.now();
  await sleep(60_000);
  await startAutosave();
  tick(DELAY);
  expect(Date.now() - start).toBe(60_900);
}));

test('mocks and inline snapshots work', async () => {
  await null;
  expect([greet(), part()].join()).toMatchInlineSnapshot(`"mocked,real"`);
});

describe('fixtures', () => {
  const withUser = test.extend({ user: async ({}, use) => await use('ada') });
  withUser('reach an async test', async ({ user }) => expect(await user).toBe('ada'));
  withUser('reach a test that has an async function inside', ({ user }) =>
    (async ({ length }) => expect(length).toBe(3))(user),
  );
});

describe('the clock holds', () => {
  test('during a real click', fakeAsync(async () => {
    const guard = setTimeout(() => expect.unreachable(), 5000);
    const button = document.body.appendChild(document.createElement('button'));
    button.textContent = 'Save';
    button.onclick = async () => (await sleep(300), (button.textContent = 'Saved'));
    await userEvent.click(button);
    tick(299);
    expect(button.textContent).toBe('Save');
    await expect.element(button).toHaveTextContent('Saved');
    clearTimeout(guard);
  }));

  test('while a module loads', fakeAsync(async () => {
    const guard = setTimeout(() => expect.unreachable(), 5000);
    expect((await import('./lazy')).value).toBe(1);
    clearTimeout(guard);
  }));
});

test("the window's listeners keep their zone", fakeAsync(() => {
  const seen = vi.fn();
  window.addEventListener('resize', () => setTimeout(seen, 100), { once: true });
  globalThis.Zone.root.run(() => window.dispatchEvent(new Event('resize')));
  tick(100);
  expect(seen).toHaveBeenCalled();
}));

describe('hooks', () => {
  let log;
  beforeEach(waitForAsync(() => void (async () => (await null, await sleep(5), (log = ['ready'])))()));
  afterEach(() => expect(log).toEqual(['ready']));
  test('wait for compiled await', () => expect(log).toEqual(['ready']));
});

test('FAILS: a leak after an await', fakeAsync(() => void startAutosave()));
test('FAILS: a rejection after an await', fakeAsync(() => void save()));
test('FAILS: a real leak after an await', () => startAutosave());
