import { fakeAsync, flush, realTime, tick, waitForAsync } from 'tickzone/testing';
import { greetLater, poll, search, startAutosave, waitForReply } from './editor';

test('a leak', fakeAsync(() => {
  startAutosave({ text: 'draft' }, () => {});
  tick(250);
}));

test('a forgotten tick', fakeAsync(() => {
  let saved = false;
  setTimeout(() => (saved = true), 60_000); // a forgotten tick
  expect(saved).toBe(true);
}));

test('a leak inside RxJS', fakeAsync(() => greetLater()));

test('a leak inside lodash', fakeAsync(() => {
  search();
}));

test('a real leak', () => {
  setInterval(() => {}, 1000); // a real leak
});

test('a thousand leaks', fakeAsync(() => {
  for (let i = 0; i < 1000; i++) setTimeout(() => {}, i); // a thousand leaks
}));

test('a runaway loop', fakeAsync(() => {
  poll();
  flush();
}));

test('a stall', fakeAsync(() => waitForReply(), { stallLimit: 30 }));

test('a timeout in waitForAsync', waitForAsync(() => {
  setInterval(() => {}, 20); // a timeout in waitForAsync
}), 200);

test('a timeout in an async body', fakeAsync(async () => {
  const never = new Promise((resolve) => {
    realTime(() => setTimeout(resolve, 60_000)); // a timeout in an async body
  });
  await never;
}), 200);

test('a call that is not awaited', () => {
  void waitForAsync(() => {
    setTimeout(() => {}, 60_000); // a call that is not awaited
  })();
});

test('an assertion in a timer', fakeAsync(
  () => {
    setTimeout(() => {
      expect({ id: 1 }).toEqual({ id: 2 }); // an assertion in a timer
    }, 120);
    tick(500);
  },
  { timeline: true },
));

test('a negative time', fakeAsync(() => {
  tick(-5); // a negative time
}));

test('several errors', fakeAsync(() => {
  setTimeout(() => {
    throw new Error('first, 100% of $& plain'); // several errors
  }, 1);
  setTimeout(() => expect('second').toBe('other'), 2);
  Promise.reject(new Error('third'));
  tick(2);
}));
