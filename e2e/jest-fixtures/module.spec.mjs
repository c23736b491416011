import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { fakeAsync, tick } from 'tickzone/testing';

test('passed: drives native await', fakeAsync(() => {
  let value;
  (async () => (value = await sleep(60_000, 'slept')))();
  tick(60_000);
  expect(value).toBe('slept');
}));
test('failed: a virtual leak', fakeAsync(() => void setTimeout(() => {}, 50)));
test('failed: a real leak', () => void setTimeout(() => {}, 5000));
