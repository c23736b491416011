// Random programs of timer calls, and an interpreter that logs what any clock does with them.
const fc = require('fast-check');

/** After this many callbacks, they do nothing and clear themselves, so that every program ends. */
const FUEL = 60;
/** An advance gives up after ten errors of one interval. */
const MAX_THROWS = 9;

const op = (name, fields = {}) =>
  fc.record({ name: fc.constant(name), ...fields }, { noNullPrototype: true });

/** `top` and `nested` name the operations for the program itself and for its callbacks. */
function programs({ top, nested, delay = fc.nat(12) }) {
  const steps = (names, depth) => {
    const body = depth === 0 ? fc.constant([]) : steps(nested, depth - 1);
    const operations = {
      setTimeout: op('setTimeout', { delay, body }),
      setInterval: op('setInterval', { delay, body }),
      setImmediate: op('setImmediate', { body }),
      queueMicrotask: op('queueMicrotask', { body }),
      clear: op('clear', { target: fc.nat(20) }),
      refresh: op('refresh', { target: fc.nat(20) }),
      tick: op('tick', { ms: fc.nat(15) }),
      tickOld: op('tickOld', { ms: fc.nat(15) }),
      tickToNext: op('tickToNext', { steps: fc.nat(3) }),
      flush: op('flush'),
      discardPeriodicTasks: op('discardPeriodicTasks'),
      setSystemTime: op('setSystemTime', { time: fc.nat(1000) }),
      throw: op('throw'),
    };
    const step = fc.oneof(...names.map((name) => operations[name]));
    return fc.array(step, { maxLength: names === top ? 16 : 4, size: 'max' });
  };
  return steps(top, 2);
}

function interpret(program, clock) {
  const log = [];
  const timers = [];
  let [fuel, throws, microtasks] = [FUEL, 0, 0];
  const note = (text) => log.push(`${text} | ${clock.state()}`);
  const timerAt = (target) => timers[target % timers.length];

  function set({ name, delay, body }) {
    const id = timers.length;
    const callback = () => {
      note(`${name} ${id} runs`);
      if (fuel-- > 0) run(body);
      else clock.clear(timers[id]);
    };
    timers.push({ name, handle: clock[name](callback, delay) });
  }

  function advance({ name, ms, steps }) {
    try {
      const result = clock[name](ms ?? steps);
      note(name === 'flush' ? `flush gives ${result}` : `${name} ends`);
    } catch (error) {
      note(`${name} throws ${(error.errors ?? [error]).map(({ message }) => message)}`);
    }
  }

  const actions = {
    setTimeout: set,
    setInterval: set,
    setImmediate: set,
    tick: advance,
    tickOld: advance,
    tickToNext: advance,
    flush: advance,
    queueMicrotask({ body }) {
      const id = microtasks++;
      clock.queueMicrotask(() => (note(`microtask ${id} runs`), run(body)));
    },
    clear: ({ target }) => timerAt(target) && clock.clear(timerAt(target)),
    refresh: ({ target }) => timerAt(target)?.name === 'setImmediate' || timerAt(target)?.handle.refresh(),
    discardPeriodicTasks: () => clock.discardPeriodicTasks(),
    setSystemTime: ({ time }) => clock.setSystemTime(time),
    throw() {
      if (throws < MAX_THROWS) throw new Error(`error ${throws++}`);
    },
  };
  const run = (steps) => steps.forEach((step) => actions[step.name](step));

  run(program);
  advance({ name: 'tick', ms: 30 });
  return log;
}

/** The timer functions of `host`, as the interpreter calls them. */
function timersOf(host) {
  return {
    setTimeout: (callback, delay) => host.setTimeout(callback, delay),
    setInterval: (callback, delay) => host.setInterval(callback, delay),
    setImmediate: (callback) => host.setImmediate(callback),
    queueMicrotask: (callback) => host.queueMicrotask(callback),
    clear: ({ name, handle }) => host[name.replace('set', 'clear')](handle),
  };
}

module.exports = { interpret, programs, timersOf };
