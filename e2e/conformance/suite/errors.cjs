// No error is lost.
const { equal, noop, sleep, thrownBy, TIMER_LEAK } = require('./kit.cjs');

function onTheClock({ fails, fakeAsync, flushMicrotasks, passes, tick, tickAsync }) {
  passes(
    'an advance goes on past an error, and throws the same object',
    fakeAsync(() => {
      const [error, log] = [new Error('on the way'), []];
      setTimeout(() => {
        throw error;
      }, 1);
      setTimeout(() => log.push('went on'), 2);
      equal([thrownBy(() => tick(2), 'on the way') === error, log], [true, ['went on']]);
    }),
  );
  passes(
    'several errors become one that has them all',
    fakeAsync(() => {
      for (const text of ['one', 'two']) setTimeout(() => equal(text), 1);
      equal(thrownBy(() => tick(1), '2 errors').errors.length, 2);
    }),
  );
  passes(
    'a rejection that is handled before the end is none',
    fakeAsync(() => {
      const rejected = Promise.reject(new Error('handled late'));
      tick(10);
      rejected.catch(noop);
      flushMicrotasks();
    }),
  );
  fails(
    'an error says when it was thrown',
    { message: '250 ms of virtual time', blames: 'at 250 ms' },
    fakeAsync(() => {
      setTimeout(() => equal('planted'), 250); // at 250 ms
      tick(250);
    }),
  );
  fails(
    'a rejection is left unhandled',
    { message: 'planted for nobody', blames: 'for nobody' },
    fakeAsync(() => {
      (async () => {
        await sleep(10);
        throw new Error('planted for nobody'); // for nobody
      })();
      tick(10);
    }),
  );
  fails(
    'two rejections are both shown',
    { message: 'planted second', blames: 'the first of two' },
    fakeAsync(() => {
      Promise.reject(new Error('planted first')); // the first of two
      Promise.reject(new Error('planted second'));
      flushMicrotasks();
    }),
  );
  fails(
    'an advance that is not awaited throws',
    { message: 'planted for tickAsync' },
    fakeAsync(async () => {
      setTimeout(() => equal('planted for tickAsync'), 10);
      tickAsync(10);
    }),
  );
  fails(
    'a failed assertion comes with the timer that never ran',
    { message: TIMER_LEAK, blames: 'never ran' },
    fakeAsync(() => {
      setTimeout(noop, 900); // never ran
      equal('planted');
    }),
  );
  fails(
    'a timer throws what is no error',
    { message: 'planted text' },
    fakeAsync(() => {
      setTimeout(() => {
        throw 'planted text';
      });
      tick();
    }),
  );
  fails(
    'an async body rejects with nothing',
    {},
    fakeAsync(() => Promise.reject()),
  );
}

function onRealTime({ builtin, can, describe, beforeEach, fails, passes, waitForAsync }) {
  fails(
    'the promise of waitForAsync rejects',
    { message: 'planted' },
    waitForAsync(async () => equal('planted')),
  );
  if (can.node) {
    describe('files', () => {
      const log = [];
      const read = () => builtin('node:fs/promises').readFile('package.json');
      beforeEach(waitForAsync(() => void setTimeout(() => read().then(() => log.push('read')), 10)));
      passes('waitForAsync waits for real timers and files', () => equal(log, ['read']));
    });
  }
  if (!can.setUp) return;
  fails(
    'a plain test leaves a rejection',
    { message: 'unhandled promise rejection', blames: 'in a plain test' },
    async () => {
      Promise.reject(new Error('planted')); // in a plain test
    },
  );
  fails('a synchronous plain test leaves a rejection', { message: 'planted in passing' }, () => {
    Promise.reject(new Error('planted in passing'));
  });
  fails("a plain test's last job throws", { message: 'planted in a job' }, () => {
    queueMicrotask(() => equal('planted in a job'));
  });
}

function throughDone({ fails, fakeAsync, passes, takingDone, tick, waitForAsync }) {
  passes(
    'done ends a body, which jumps until then',
    fakeAsync(takingDone((done) => void setTimeout(done, 3_600_000))),
  );
  passes(
    'done may be called inside a tick',
    fakeAsync(
      takingDone((done) => {
        setTimeout(done, 10);
        tick(10);
      }),
    ),
  );
  passes('done ends waitForAsync', waitForAsync(takingDone((done) => void setTimeout(done, 1))));
  passes(
    'done ends a plain test',
    takingDone((done) => void setTimeout(done, 1)),
  );
  fails(
    'done gets an error',
    { message: 'planted through done' },
    fakeAsync(
      takingDone((done) => {
        setTimeout(done, 10, new Error('planted through done'));
      }),
    ),
  );
  fails(
    'done gets an error in a plain test',
    { message: 'planted through done' },
    takingDone((done) => {
      setTimeout(() => done(new Error('planted through done')), 1);
    }),
  );
  fails(
    'a plain test that takes done throws',
    { message: 'planted before done' },
    takingDone(() => {
      equal('planted before done');
    }),
  );
  fails(
    'a body leaks after done',
    { message: TIMER_LEAK, blames: 'after done' },
    fakeAsync(
      takingDone((done) => {
        done();
        setTimeout(noop, 900); // after done
      }),
    ),
  );
}

function afterTheTest({ passes }) {
  let strike;
  const struck = new Promise((resolve) => (strike = resolve));
  passes('the culprit', () => void struck.then(() => equal('too late')));
  passes('the bystander', async () => {
    strike();
    await sleep(20);
  });
}

module.exports = function declareErrorRules(kit) {
  const { can, describe } = kit;
  describe('errors on the clock', () => onTheClock(kit));
  describe('errors on real time', () => onRealTime(kit));
  if (can.done) describe('errors through done', () => throughDone(kit));
  if (can.lateError) describe('errors after the test', () => afterTheTest(kit));
};
