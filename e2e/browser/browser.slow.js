/* global flush, sleep, tick, tickAsync, waitForAsync -- in the page */
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { chromium } = require('playwright-core');
const { startServer } = require('./server');

function findChromium() {
  const candidates = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, 'chromium'));
  const found = candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error('No chromium on PATH. On Debian, run: apt-get install chromium');
  return found;
}

let server;
let browser;
let page;
let pageErrors;

beforeAll(async () => {
  server = await startServer();
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

beforeEach(async () => {
  page = await browser.newPage();
  pageErrors = [];
  page.on('pageerror', (error) => pageErrors.push(error.message));
  await page.goto(`${server.url}/blank.html`);
});

afterEach(async () => {
  await page.close();
  expect(pageErrors).toEqual([]);
});

/** Loads an entry of the browser build, and puts its exports on the window. */
const load = (entry) =>
  page.evaluate(`import('/tickzone/${entry}.mjs').then((exports) => void Object.assign(window, exports))`);

/** Runs `program(done)` in a new zone. Gives what `done` got, the zone and task that called it, and the zone's macrotasks. */
function runInZone(program) {
  return page.evaluate(`new Promise((resolve) => {
    const macroTasks = [];
    const errors = [];
    let busy = false;
    const zone = Zone.root.fork({
      name: 'mine',
      onScheduleTask(delegate, _, target, task) {
        if (task.type === 'macroTask') macroTasks.push([task.source, task.data.url].join(' ').trim());
        return delegate.scheduleTask(target, task);
      },
      onHasTask: (_delegate, _current, _target, state) => (busy = state.macroTask || state.microTask),
      onHandleError: (_delegate, _current, _target, error) => (errors.push(error.message), false),
    });
    zone.run(${program}, undefined, [(value) => {
      const where = { value, zone: Zone.current.name, source: Zone.currentTask?.source };
      Zone.root.run(() => setTimeout(() => resolve({ ...where, macroTasks, errors, busy }), 20));
    }]);
  })`);
}

describe('the zone is carried through', () => {
  beforeEach(() => load('index'));

  test.each([
    ['setTimeout', (done) => setTimeout(done, 1)],
    ['setInterval', (done) => (window.id = setInterval(() => (clearInterval(window.id), done()), 1))],
    ['requestAnimationFrame', (done) => requestAnimationFrame(done)],
    ['requestIdleCallback', (done) => requestIdleCallback(() => done(), { timeout: 50 })],
    ['queueMicrotask', (done) => queueMicrotask(done)],
    [
      'Promise.then',
      (done) =>
        Promise.all([1, Promise.reject(2).catch(String)])
          .finally(String)
          .then(done),
    ],
    ['Promise.then', (done) => new Blob(['made by the host']).text().then(done)],
    ['Promise.then', (done) => (async () => await null)().then(done)],
    ['HTMLCanvasElement.toBlob', (done) => document.createElement('canvas').toBlob(() => done())],
    [
      'Window.addEventListener:message',
      (done) => (addEventListener('message', () => done()), postMessage(1)),
    ],
    ['Window.addEventListener:message', (done) => ((window.onmessage = () => done()), postMessage(1))],
    [
      'MessagePort.addEventListener:message',
      (done) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => done();
        port2.postMessage(1);
      },
    ],
    [
      'FileReader.addEventListener:load',
      (done) => Object.assign(new FileReader(), { onload: () => done() }).readAsText(new Blob(['text'])),
    ],
    [
      'WebSocket.addEventListener:message',
      (done) => {
        const socket = new WebSocket(location.origin.replace('http', 'ws'));
        socket.addEventListener('open', () => socket.send('echo'));
        socket.onmessage = () => done();
      },
    ],
  ])('%s (%#), which leaves it idle', async (source, program) => {
    expect(await runInZone(program)).toMatchObject({ zone: 'mine', source, busy: false, errors: [] });
  });

  test.each(['MutationObserver', 'IntersectionObserver', 'ResizeObserver'])('%s', async (name) => {
    const outcome = await runInZone(`(done) => {
      const observer = new ${name}((_, second) => done(second === observer));
      observer.observe(document.body, { attributes: true });
      document.body.id = 'changed';
    }`);
    expect(outcome).toMatchObject({ zone: 'mine', value: true });
  });

  test("a custom element's callbacks", async () => {
    const outcome = await runInZone((done) => {
      class Element extends HTMLElement {
        connectedCallback() {
          done();
        }
      }
      customElements.define('my-element', Element);
      Zone.root.run(() => document.body.append(new Element()));
    });
    expect(outcome.zone).toBe('mine');
  });

  test('a real click, to listeners and handlers of different zones', async () => {
    await page.evaluate(() => {
      const button = document.querySelector('button');
      window.seen = [];
      const note = (event) => window.seen.push(`${Zone.current.name} ${event.isTrusted}`);
      Zone.root.fork({ name: 'first' }).run(() => button.addEventListener('click', note, { once: true }));
      Zone.root.fork({ name: 'second' }).run(() => (button.onclick = note));
    });
    await page.dblclick('button');
    expect(await page.evaluate('seen')).toEqual(['first true', 'second true', 'second true']);
  });

  test.each([
    ['load', '/api/xhr', ''],
    ['error', '/reset', ''],
    ['timeout', '/hang', 'xhr.timeout = 10'],
    ['abort', '/hang', 'xhr.abort()'],
  ])('an XHR that ends in %s', async (type, url, afterSend) => {
    const outcome = await runInZone(`(done) => {
      const xhr = new XMLHttpRequest();
      xhr.on${type} = () => done();
      xhr.open('GET', '${url}');
      xhr.send();
      ${afterSend};
    }`);
    expect(outcome).toMatchObject({ zone: 'mine', macroTasks: [`XMLHttpRequest.send ${url}`], busy: false });
  });

  test('an XHR that is sent again from onload', async () => {
    const outcome = await runInZone((done) => {
      const xhr = new XMLHttpRequest();
      const get = (url, onload) => (Object.assign(xhr, { onload }).open('GET', url), xhr.send());
      get('/api/first', () => get('/api/second', () => done(xhr.responseText)));
    });
    expect(outcome).toMatchObject({ zone: 'mine', value: '["second"]', busy: false });
    expect(outcome.macroTasks).toHaveLength(2);
  });

  test('fetch and the read of its body', async () => {
    const outcome = await runInZone((done) =>
      fetch('/api/ada')
        .then((response) => response.json())
        .then(done),
    );
    expect(outcome).toMatchObject({ zone: 'mine', value: ['ada'], busy: false });
    expect(outcome.macroTasks).toEqual(['fetch /api/ada', `Response.json ${server.url}/api/ada`]);
  });

  test('a fetch that is aborted', async () => {
    const outcome = await runInZone((done) =>
      fetch('/hang', { signal: AbortSignal.timeout(10) }).catch((error) => done(error.name)),
    );
    expect(outcome).toMatchObject({ zone: 'mine', value: 'TimeoutError', busy: false, errors: [] });
  });
});

describe('errors', () => {
  beforeEach(() => load('index'));

  test.each([
    ['Promise.reject', () => Promise.reject(new Error('lost'))],
    [
      'a then chain',
      () =>
        Promise.resolve()
          .then(() => Promise.reject(new Error('lost')))
          .finally(String),
    ],
    [
      'a then on an async function',
      () =>
        (async () => {
          throw new Error('lost');
        })().then(String),
    ],
    [
      'a timer',
      () =>
        setTimeout(() => {
          throw new Error('lost');
        }),
    ],
    [
      'a listener',
      () => (
        (document.body.onclick = () => {
          throw new Error('lost');
        }),
        document.body.click()
      ),
    ],
  ])('from %s go to the zone, or else to the browser', async (_, fail) => {
    const outcome = await runInZone(`(done) => ((${fail})(), setTimeout(done, 20))`);
    expect([outcome.errors, pageErrors]).toEqual([['lost'], []]);

    const reported = page.waitForEvent('pageerror');
    await page.evaluate(`void Zone.root.fork({ name: 'no hooks' }).run(${fail})`);
    await reported;
    expect(pageErrors.splice(0)).toEqual(['lost']);
  });

  test('a rejection that a native await catches is not reported by compat’s early drain', async () => {
    await load('compat');
    const outcome = await runInZone(async (done) => {
      try {
        await new Promise((_, reject) => setTimeout(reject, 0, new Error('caught')));
      } catch (error) {
        done(error.message);
      }
    });
    expect(outcome).toMatchObject({ value: 'caught', errors: [] });
  });
});

test('code after a native await runs in the root zone, as the docs say', async () => {
  await load('index');
  expect(await runInZone(async (done) => (await null, done()))).toMatchObject({
    zone: '<root>',
    busy: false,
  });
});

test("random promise programs run in the engine's own order", async () => {
  async function runPrograms() {
    const logs = [];
    for (let seed = 1; seed <= 300; seed++) {
      const log = [];
      let state = seed;
      let steps = 0;
      const pick = (list) => list[((state = (state * 48271) % 2147483647) >> 4) % list.length];
      const step = () => {
        const id = steps++;
        return () => (log.push(id), steps < 40 ? build() : id);
      };
      const quiet = (promise) => (promise.catch(() => log.push('rejected')), promise);
      const build = () =>
        quiet(
          pick([
            () => Promise.resolve().then(step()).then(step()),
            () => Promise.reject().then(step()).catch(step()),
            () => Promise.reject().finally(step()),
            () => new Promise((resolve) => queueMicrotask(() => resolve(step()()))),
            () => Promise[pick(['all', 'race', 'any', 'allSettled'])]([step()(), step()()]).then(step()),
            () => Promise.resolve({ then: (resolve) => resolve(step()()) }),
            async () => (await step()(), step()()),
            async () => (await null, void step()()),
          ])(),
        );
      const main = () => [build(), build(), build()];
      if (window.Zone) Zone.root.fork({ name: 'mine' }).run(main);
      else main();
      await new Promise((resolve) => setTimeout(resolve));
      logs.push(log.join());
    }
    return logs;
  }
  const expected = await page.evaluate(runPrograms);
  await load('index');
  expect(new Set(expected).size).toBeGreaterThan(250);
  expect(await page.evaluate(runPrograms)).toEqual(expected);
});

test('a page re-renders itself from StabilityZone', async () => {
  await page.goto(`${server.url}/list.html`);
  await page.click('button');
  const rendered = await page.evaluate('app.whenStable().then(() => rendered)');
  expect(rendered).toEqual(['idle', 'loading', 'hello ada', 'goodbye ada']);
  expect(await page.textContent('output')).toBe('goodbye ada');
});

describe('fakeAsync', () => {
  beforeEach(async () => {
    await load('testing');
    await page.evaluate(
      'window.sleep = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value))',
    );
  });

  /** What `fakeAsync(body)(log)` logs, followed by the first line of its error. `body` may be source text. */
  const runFake = (body) =>
    page.evaluate(`(async () => {
      const lines = [];
      try {
        await fakeAsync(${body}, { now: 0 })((line) => lines.push(line));
      } catch (error) {
        lines.push(error.message.split('\\n')[0]);
      }
      return lines;
    })()`);

  test('tick drives then chains, timers, frames and listeners', async () => {
    const lines = await runFake((log) => {
      const note = (name) => () => log(`${name} at ${Date.now()}`);
      document.body.onclick = () =>
        sleep(60_000)
          .then(note('slept'))
          .then(() => sleep(5))
          .finally(note('finally'));
      document.body.click();
      Promise.all([Promise.resolve(sleep(10)), sleep(20)]).then(note('all'));
      requestAnimationFrame(note('frame'));
      queueMicrotask(note('microtask'));
      tick(60_000);
      log('ticked');
      log(flush());
    });
    expect(lines).toEqual([
      'microtask at 0',
      'frame at 16',
      'all at 20',
      'slept at 60000',
      'ticked',
      'finally at 60005',
      5,
    ]);
  });

  test('every source of time follows the clock', async () => {
    const lines = await runFake((log) => {
      const start = performance.mark('start').startTime;
      requestIdleCallback((idle) => log(`idle ${idle.didTimeout} ${idle.timeRemaining()}`), { timeout: 9 });
      requestAnimationFrame((time) => log(time - start));
      tick(60_000);
      log(performance.now() - start);
      log(performance.measure('span', 'start').duration);
      log(performance.timeOrigin + performance.now());
      log(new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', timeStyle: 'medium' }).format());
      log(String(window.Temporal.Now.instant()));
    });
    expect(lines).toEqual(['idle false 50', 16, 60_000, 60_000, 60_000, '00:01:00', '1970-01-01T00:01:00Z']);
  });

  test('tickAsync drives then chains, and resumes a native await', async () => {
    const lines = await runFake((log) => {
      sleep(100, 'then')
        .then((value) => sleep(100, value))
        .then(log);
      (async () => log(await sleep(300, 'await')))();
      return tickAsync(250)
        .then(() => (log(Date.now()), tickAsync(50)))
        .then(() => log(Date.now()));
    });
    expect(lines).toEqual(['then', 250, 'await', 300]);
  });

  test('time jumps while a body waits, and real I/O holds it', async () => {
    const lines = await runFake((log) => {
      const timeout = sleep(3_600_000, ['timeout']);
      return Promise.race([fetch('/api/ada').then((response) => response.json()), timeout])
        .then(([name]) => (log(name), timeout))
        .then(() => log(Date.now()));
    });
    expect(lines).toEqual(['ada', 3_600_000]);
  });

  test('it drives an await that esbuild has compiled away', async () => {
    const source = `window.retry = async () => { await sleep(100); await null; return await sleep(100, 'done'); }`;
    await page.evaluate(esbuild.transformSync(source, { target: 'es2016' }).code);
    expect(await runFake((log) => (window.retry().then(log), tick(200), log('ticked')))).toEqual([
      'done',
      'ticked',
    ]);
  });

  test.each([
    ['a leaked timer', () => void setTimeout(() => {}, 10), '1 timer(s) still in the queue.'],
    ['an unhandled rejection', () => void Promise.resolve(Promise.reject(new Error('lost'))), 'lost'],
    ['an error in a timer', () => (setTimeout(() => null.field), tick()), 'Cannot read properties of null'],
    ['a native await that tick cannot run', () => ((async () => await sleep(10))(), tick(10)), 'tickAsync'],
    ['a tick after a native await', async () => (await null, tick()), 'In a browser'],
  ])('%s fails it', async (_, body, message) => {
    expect(await runFake(body)).toEqual([expect.stringContaining(message)]);
  });

  test('waitForAsync waits for timers and requests', async () => {
    const names = await page.evaluate(() => {
      const loaded = [];
      const get = () => fetch('/api/ada').then((response) => response.json());
      return waitForAsync(
        () =>
          void sleep(5)
            .then(get)
            .then((body) => loaded.push(...body)),
      )().then(() => loaded);
    });
    expect(names).toEqual(['ada']);
  });
});

/** Bundles `contents` for browsers, checks that it imports nothing, and runs it in the page. */
async function runBundle(contents) {
  const { outputFiles, warnings, metafile } = await esbuild.build({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    platform: 'browser',
    minify: true,
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  expect(warnings).toEqual([]);
  expect(Object.values(metafile.outputs).flatMap((output) => output.imports)).toEqual([]);
  expect(outputFiles[0].text.match(/["']node:\w+["']/g)).toBeNull();
  await page.addScriptTag({ content: `${outputFiles[0].text}//# sourceURL=${server.url}/bundle.js` });
}

test.each(['tickzone', 'tickzone/testing', 'tickzone/compat'])(
  'a browser bundle of %s builds with no node: import, and runs',
  async (entry) => {
    await runBundle(`import '${entry}';`);
    expect(await runInZone((done) => setTimeout(done))).toMatchObject({ zone: 'mine' });
  },
);

test('a leak fails a test that shares one bundle with Tickzone', async () => {
  await runBundle(`
    import { fakeAsync } from 'tickzone/testing';
    window.leak = fakeAsync(() => void setTimeout(() => {}, 10));
  `);
  await expect(page.evaluate('leak()')).rejects.toThrow('1 timer(s) still in the queue.');
});

test.each([
  ['a leak', 'fakeAsync(() => void app.startAutosave())', '1 timer(s) still in the queue.'],
  ['an escape', 'fakeAsync(async () => (await null, app.startAutosave()))', 'tickzone/vite'],
])("in a minified bundle, the report of %s starts at the user's line", async (_, body, text) => {
  await runBundle(`
    import { fakeAsync } from 'tickzone/testing';
    window.app = { startAutosave: () => setTimeout(() => {}, 900) };
    window.run = ${body};
  `);
  const message = await page.evaluate('(async () => run())().catch((error) => error.message)');
  expect(message).toContain(text);
  expect(/^ +at .*/m.exec(message)[0]).toMatch(/startAutosave .*bundle\.js/);
});
