// CLOCK_MODEL_RUNS sets how many programs run, and CLOCK_MODEL_SEED which.
const fc = require('fast-check');
const harness = require('tickzone/testing');
const { interpret, programs, timersOf } = require('../support/clock-program');

/** The documented behaviour, written as plainly as possible: a list, searched anew for each timer. */
class ModelClock {
  now = 0;
  wallOffset = 0;
  created = 0;
  timers = [];
  microtasks = [];
  /** Of the innermost advance. */
  errors = [];

  setTimeout = (callback, delay) => this.set(callback, delay, false);
  setInterval = (callback, delay) => this.set(callback, delay, true);
  setImmediate = (callback) => this.set(callback, 0, false);
  queueMicrotask = (callback) => this.microtasks.push(callback);
  setSystemTime = (time) => (this.wallOffset = time - this.now);

  set(callback, delay, periodic) {
    const handle = {
      refresh: () => {
        if (handle.cleared) return;
        this.remove(handle.timer);
        const id = ++this.created;
        handle.timer = { id, order: id, callback, delay, periodic, due: this.now + delay, rounds: 0, handle };
        this.timers.push(handle.timer);
      },
    };
    handle.refresh();
    return handle;
  }

  remove(timer) {
    this.timers = this.timers.filter((other) => other !== timer);
  }

  clear({ handle }) {
    handle.cleared = true;
    this.remove(handle.timer);
  }

  discardPeriodicTasks() {
    for (const timer of this.timers) if (timer.periodic) this.clear(timer);
  }

  /** An interval is not entered again while its callback runs. */
  waiting() {
    return this.timers.filter(({ running }) => !running).sort((a, b) => a.due - b.due || a.order - b.order);
  }

  call(callback) {
    try {
      callback();
    } catch (error) {
      this.errors.push(error);
    }
  }

  drain() {
    while (this.microtasks.length > 0) this.call(this.microtasks.shift());
  }

  fire(timer) {
    this.now = Math.max(this.now, timer.due);
    if (!timer.periodic) this.remove(timer);
    timer.running = true;
    this.call(timer.callback);
    timer.running = false;
    timer.rounds++;
    timer.due = Math.max(timer.due + timer.delay, this.now);
    // Each round counts as created when the one before has ended.
    timer.order = ++this.created;
    this.drain();
  }

  advance(work) {
    const [start, outerErrors] = [this.now, this.errors];
    const errors = (this.errors = []);
    this.drain();
    work();
    this.errors = outerErrors;
    if (errors.length > 0) throw errors.length === 1 ? errors[0] : { errors };
    return this.now - start;
  }

  runTo(end, lastId = Infinity) {
    const next = () => this.waiting().find(({ due, id }) => due <= end && id <= lastId);
    while (next()) this.fire(next());
    this.now = Math.max(this.now, end);
  }

  tick = (ms) => this.advance(() => this.runTo(this.now + ms));
  tickOld = (ms) => this.advance(() => this.runTo(this.now + ms, this.created));

  tickToNext = (steps) =>
    this.advance(() => {
      for (let step = 0; step < steps && this.waiting().length > 0; step++) {
        this.runTo(Math.max(this.now, this.waiting()[0].due));
      }
    });

  flush = () =>
    this.advance(() => {
      const before = new Map(this.timers.map((timer) => [timer, timer.rounds]));
      const isOwed = (timer) => !timer.periodic || timer.rounds === (before.get(timer) ?? 0);
      while (this.waiting().some(isOwed)) this.fire(this.waiting()[0]);
    });

  state() {
    const pending = this.waiting().map(({ delay, due }) => `${delay} in ${Math.max(0, due - this.now)}`);
    return `${this.now} ${this.now + this.wallOffset} [${pending}]`;
  }
}

function virtualClock() {
  const start = performance.now();
  return {
    ...harness,
    ...timersOf(globalThis),
    tickOld: (ms) => harness.tick(ms, { processNewMacroTasksSynchronously: false }),
    state() {
      const pending = harness.pendingTasks().map(({ delay, dueIn }) => `${delay} in ${dueIn}`);
      return `${performance.now() - start} ${Date.now()} [${pending}]`;
    },
  };
}

const SET = ['setTimeout', 'setTimeout', 'setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask'];
const ADVANCE = ['tick', 'tickOld', 'tickToNext', 'flush'];
const top = [...SET, ...ADVANCE, 'clear', 'refresh', 'setSystemTime', 'discardPeriodicTasks'];
const numRuns = Number(process.env.CLOCK_MODEL_RUNS ?? 500);
const seed = Number(process.env.CLOCK_MODEL_SEED ?? 1);

test(
  'the clock does what a simple model does, for any program',
  () => {
    const property = fc.property(programs({ top, nested: [...top, 'throw', 'throw'] }), (program) => {
      const options = { now: 0, leaks: 'ignore', stacks: 'none' };
      const log = harness.fakeAsync(() => interpret(program, virtualClock()), options)();
      expect(log.join('\n')).toBe(interpret(program, new ModelClock()).join('\n'));
    });
    fc.assert(property, { numRuns, seed });
  },
  Math.max(120_000, numRuns * 20),
);
