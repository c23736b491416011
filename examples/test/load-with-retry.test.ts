import { fakeAsync, tick } from 'tickzone/testing';
import { loadWithRetry } from '../src/load-with-retry';

const failingOnce = () => jest.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue({ id: 1 });

test('retries after a minute', fakeAsync(() => {
  let user;
  loadWithRetry(failingOnce()).then((loaded) => (user = loaded));
  tick(60_000);
  expect(user).toEqual({ id: 1 });
}));

test('gives up after an hour, with no tick needed in an async body', fakeAsync(async () => {
  const start = Date.now();
  await expect(loadWithRetry(() => Promise.reject(new Error('offline')), 61)).rejects.toThrow('offline');
  expect(Date.now() - start).toBe(3_600_000);
}));

test('without the tick, the report names the line that set the timer', () => {
  const forgetful = fakeAsync(() => void loadWithRetry(failingOnce()));
  expect(forgetful).toThrow(/1 timer\(s\) still in the queue[^]*load-with-retry\.js:2:/);
});
