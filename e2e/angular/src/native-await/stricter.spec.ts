import { fakeAsync, tick } from '@angular/core/testing';
import { configure, pendingTasks } from 'tickzone/testing';
import { find, render, textOf } from '../support';
import { Saver } from './saver';

configure({
  flush: false,
  sharedClock: true,
  realTimerLeaks: true,
  strictFlush: true,
  strictErrors: true,
  strictAwait: true,
  autoAdvance: true,
  realIo: true,
  earlyDrain: false,
});

test('whenStable moves the clock', fakeAsync(async () => {
  const fixture = render(Saver);
  fixture.componentInstance.delay = 3_600_000;
  find(fixture, 'button').click();
  await fixture.whenStable();
  expect(textOf(fixture)).toBe('saved');
}));

test("a pending timer is traced to the component's line", fakeAsync(() => {
  find(render(Saver), 'button').click();
  tick(400);
  expect(pendingTasks()).toEqual([
    expect.objectContaining({ dueIn: 600, stack: expect.stringMatching(/support\.ts:\d+/) }),
  ]);
  tick(600);
}));

test("Angular's own timers are no leak in a plain test", () => {
  expect(textOf(render(Saver))).toBe('idle');
});

test.failing(
  'a timer that the component leaves fails the test',
  fakeAsync(() => {
    find(render(Saver), 'button').click();
  }),
);
