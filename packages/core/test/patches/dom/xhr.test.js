const { runInWindow, startServer } = require('./support');

let server;
beforeAll(async () => (server = await startServer()));
afterAll(() => server.close());

/** Runs `program(xhr, log, done)` in a zone that logs what happens to macrotasks. */
function observe(runtime, program) {
  const source = `(log, done) => {
    const note = (hook, task) => task.type === 'macroTask' && log(hook, task.source, task.data.url, task.state);
    const spec = {
      name: 'mine',
      onScheduleTask: (d, _, zone, task) => (note('schedule', task), d.scheduleTask(zone, task)),
      onInvokeTask: (d, _, zone, task, ...rest) => (note('invoke', task), d.invokeTask(zone, task, ...rest)),
      onCancelTask: (d, _, zone, task) => (note('cancel', task), d.cancelTask(zone, task)),
      onHasTask: (d, _, zone, state) => state.change === 'macroTask' && log(state.macroTask ? 'busy' : 'idle'),
      onHandleError: (d, _, zone, error) => log('error', error.name),
    };
    const later = () => Zone.root.run(() => setTimeout(done));
    Zone.root.fork(spec).run(() => (${program})(new XMLHttpRequest(), log, later));
  }`;
  return runInWindow(runtime, source, { url: server.url });
}

const outline = async (program) =>
  (await observe('tickzone', program)).map((line) => line.replace(/ XML\S+/, ''));

describe('hooks see the same as under zone.js', () => {
  test.each(
    Object.entries({
      'a request that succeeds': (xhr, log, done) => {
        for (const type of ['readystatechange', 'load', 'loadend']) {
          xhr.addEventListener(type, () => log(type, xhr.readyState, Zone.current.name));
        }
        xhr.onloadend = done;
        xhr.open('GET', '/a');
        xhr.send();
      },
      'an aborted request': (xhr, log, done) => {
        xhr.onabort = () => log('abort', Zone.current.name);
        xhr.open('GET', '/hang');
        xhr.send();
        xhr.abort();
        done();
      },
      'a synchronous request': (xhr, log, done) => {
        xhr.open('GET', 'data:text/plain,now', false);
        xhr.send();
        log(xhr.responseText);
        done();
      },
    }),
  )('for %s', async (_, program) => {
    const expected = await observe('zone.js', program);
    expect(expected).not.toEqual([]);
    expect(await observe('tickzone', program)).toEqual(expected);
  });
});

test('a network error ends the task after its listeners', async () => {
  const lines = await outline((xhr, log, done) => {
    xhr.onerror = () => (log('onerror'), done());
    xhr.open('GET', '/reset');
    xhr.send();
  });
  expect(lines).toEqual(['schedule /reset scheduling', 'busy', 'onerror', 'invoke /reset running', 'idle']);
});

test('a timeout ends the task after its listeners', async () => {
  const lines = await outline((xhr, log, done) => {
    xhr.ontimeout = () => (log('ontimeout'), done());
    xhr.open('GET', '/hang');
    xhr.timeout = 10;
    xhr.send();
  });
  expect(lines).toEqual(['schedule /hang scheduling', 'busy', 'ontimeout', 'invoke /hang running', 'idle']);
});

test('opening again cancels the request in flight', async () => {
  const lines = await outline((xhr, log, done) => {
    xhr.open('GET', '/hang');
    xhr.send();
    xhr.open('GET', '/b');
    done();
  });
  expect(lines).toEqual(['schedule /hang scheduling', 'busy', 'cancel /hang canceling', 'idle']);
});

test('a request sent again from onload is a task until its own response', async () => {
  const lines = await outline((xhr, log, done) => {
    xhr.onload = () => {
      xhr.onload = () => (log('second'), done());
      xhr.open('GET', '/b');
      xhr.send();
    };
    xhr.open('GET', '/a');
    xhr.send();
  });
  expect(lines.slice(2)).toEqual([
    'invoke /a running',
    'idle',
    'schedule /b scheduling',
    'busy',
    'second',
    'invoke /b running',
    'idle',
  ]);
});

test.each([
  ['loadstart', 'cancel /a canceling'],
  ['load', 'invoke /a running'],
])('aborting from a %s listener ends the task', async (type, ending) => {
  const lines = await outline(`(xhr, log, done) => {
    xhr.on${type} = () => (xhr.abort(), done());
    xhr.open('GET', '/a');
    xhr.send();
  }`);
  expect(lines).toEqual(['schedule /a scheduling', 'busy', ending, 'idle']);
});

test("misuse throws the host's error to the caller alone, and the request in flight goes on", async () => {
  const lines = await outline((xhr, log, done) => {
    const attempt = (call) => {
      try {
        call();
      } catch (error) {
        log('threw', error.name);
      }
    };
    attempt(() => xhr.send());
    xhr.onload = done;
    xhr.open('GET', '/a');
    xhr.send();
    attempt(() => xhr.send());
    attempt(() => xhr.open('not a method', '/b'));
  });
  expect(lines).toEqual([
    'threw InvalidStateError',
    'schedule /a scheduling',
    'busy',
    'threw InvalidStateError',
    'threw SyntaxError',
    'invoke /a running',
    'idle',
  ]);
});

test('cancelling the task aborts the request', async () => {
  const program = (log) => {
    const xhr = new XMLHttpRequest();
    xhr.onabort = () => log('aborted');
    xhr.open('GET', '/hang');
    let task;
    const zone = Zone.root.fork({
      name: 'mine',
      onScheduleTask: (delegate, _, target, scheduled) => (task = delegate.scheduleTask(target, scheduled)),
    });
    zone.run(() => xhr.send());
    zone.cancelTask(task);
    log(task.state, task.data.aborted);
  };
  expect(await runInWindow('tickzone', program, { url: server.url })).toEqual([
    'aborted',
    'notScheduled true',
  ]);
});

test('a request that a spec refused can be sent again, and abort cancels one that a spec took over', async () => {
  const program = (log) => {
    const xhr = new XMLHttpRequest();
    let refuse = true;
    const zone = Zone.root.fork({
      name: 'offline',
      onScheduleTask(_delegate, _current, _target, task) {
        if (refuse) throw new Error('refused');
        return task;
      },
      onCancelTask: (_delegate, _current, _target, task) => log('cancelled', task.data.url),
    });
    xhr.open('GET', '/hang');
    try {
      zone.run(() => xhr.send());
    } catch (error) {
      log(error.message);
    }
    refuse = false;
    zone.run(() => xhr.send());
    xhr.abort();
  };
  expect(await runInWindow('tickzone', program, { url: server.url })).toEqual(['refused', 'cancelled /hang']);
});
