const { drawTimeline } = require('../../src/reports/timeline-chart');

/** The events of one timer. `life` has the time of each, under its name. */
function timer(id, delay, life, more) {
  const fields = { id, delay, source: 'setTimeout', periodic: false, name: '', ...more };
  return Object.entries(life).flatMap(([event, times]) =>
    [times].flat().map((at) => ({ ...fields, event, at })),
  );
}

const rowsOf = (events, now) =>
  drawTimeline(
    events.sort((a, b) => a.at - b.at),
    now,
  ).split('\n');

test('says so if there was no timer', () => {
  expect(drawTimeline([])).toBe('Timeline: no timer was scheduled.');
});

test('draws a row for each timer, from its start to its end or to now', () => {
  const events = [
    ...timer(1, 10, { scheduled: 0, ran: 10 }, { name: 'save' }),
    ...timer(2, 50, { scheduled: 5, cancelled: 20 }),
    ...timer(3, 99, { scheduled: 30 }),
  ];
  expect(rowsOf(events, 39)).toEqual([
    'Timeline, 0 to 39 ms (+ scheduled, * ran, x cancelled):',
    '  setTimeout 10 ms save |+---------*                             | scheduled 0; ran 10',
    '  setTimeout 50 ms      |     +--------------x                   | scheduled 5; cancelled 20',
    '  setTimeout 99 ms      |                              +---------| scheduled 30',
  ]);
});

test('sums up an interval that ran often, and draws it on to now', () => {
  const events = timer(
    1,
    8,
    { scheduled: 0, ran: [8, 16, 24, 32] },
    { source: 'setInterval', periodic: true },
  );
  expect(rowsOf(events, 39)[1]).toBe(
    '  setInterval 8 ms |+-------*-------*-------*-------*-------| scheduled 0; ran 8 to 32 (4 times)',
  );
});

test('shows the outcome where no time has passed', () => {
  expect(rowsOf(timer(1, 0, { scheduled: 0, ran: 0 }))[1]).toContain(`|*${' '.repeat(39)}|`);
});

test('gives many timers of one kind one row, and of many kinds shows the last', () => {
  const many = (delayOf) =>
    Array.from({ length: 25 }, (_, id) => timer(id, delayOf(id), { scheduled: id })).flat();
  expect(rowsOf(many(() => 5)).slice(1)).toEqual([expect.stringContaining('scheduled 0 to 24 (25 times)')]);
  const rows = rowsOf(many((id) => id));
  expect([rows.length, rows[1]]).toEqual([22, '  (5 earlier rows left out)']);
  expect(rows.at(-1)).toContain('setTimeout 24 ms');
});
