// This needs `await` compiled away, which the builder does when a polyfill is a file of the project.
import { fakeAsync, tick } from '@angular/core/testing';
import { sleep } from '../app/search';

it('runs other awaits in a tick that follows an await', fakeAsync(async () => {
  await Promise.resolve();
  let woke = false;
  void (async () => {
    await sleep(10);
    woke = true;
  })();
  tick(10);
  expect(woke).toBe(true);
}));
