'use strict';
// Programs that run unchanged on Tickzone and on zone.js. Each gets `log`, and `spy(name, hooks, parent)`,
// which forks a zone that logs every hook call before it goes on to `hooks` or to its parent.
const noop = () => {};
const settled = () => Promise.resolve();
const boom = () => {
  throw new Error('boom');
};
const swallow = { onHandleError: () => false };
const macroTask = (zone, callback = noop, data = {}) =>
  zone.scheduleMacroTask('macro', callback, data, noop, noop);
const eventTask = (zone, callback = noop) => zone.scheduleEventTask('event', callback, {}, noop, noop);
const moveTo = (zone) => ({
  onScheduleTask(_delegate, _current, _target, task) {
    task.cancelScheduleRequest();
    return zone.scheduleTask(task);
  },
});

/** A zone whose one hook shows `watch` its subject, then delegates. */
function hooked(hook, watch, parent = Zone.root) {
  const method = hook[2].toLowerCase() + hook.slice(3);
  return parent.fork({
    name: hook,
    [hook]: (delegate, _current, target, ...rest) => (watch(...rest), delegate[method](target, ...rest)),
  });
}

/** Both implementations must log the same. */
exports.same = {
  'fork, run, runGuarded and wrap'({ spy, log }) {
    const zone = spy('inner', {}, spy('outer'));
    function work(...args) {
      log(this, args, Zone.current.name);
      return 'result';
    }
    log(zone.run(work, 'self', [1], 'a source'), zone.run(work), zone.runGuarded(work));
    log(zone.wrap(work, 'wrapped').call('self', 2));
  },
  'names and properties'({ log }) {
    const parent = Zone.root.fork({ name: 'parent', properties: { a: 1, b: 2 } });
    const child = parent.fork({ properties: { b: undefined } });
    log(Zone.root.name, Zone.root.parent, child.name, child.get('a'), child.get('b'), child.get('toString'));
    log(child.getZoneWith('a').name, child.getZoneWith('c'), Zone.__symbol__('x'), Zone.currentTask);
  },
  misuse({ spy, attempt }) {
    const [zone, other] = [spy('zone'), spy('other')];
    const task = macroTask(zone);
    attempt(() => zone.fork());
    attempt(() => zone.wrap('text'));
    attempt(() => other.runTask(task));
    attempt(() => other.cancelTask(task));
    attempt(() => zone.scheduleTask(task));
    attempt(() => task.cancelScheduleRequest());
    attempt(() => zone.scheduleMacroTask('no callback'));
    attempt(() => zone.scheduleMacroTask('no scheduleFn', noop));
    attempt(() => zone.cancelTask(zone.scheduleMacroTask('no cancelFn', noop, {}, noop)));
  },
  'a custom microtask'({ spy, log }) {
    const task = spy('zone').scheduleMicroTask('micro', () => log('ran', Zone.currentTask));
    log(task);
    return () => log(task);
  },
  'a microtask with its own scheduleFn'({ spy, log, attempt }) {
    const task = spy('zone').scheduleMicroTask('micro', () => log('ran'), {}, log);
    task.invoke();
    log(task);
    attempt(() => task.invoke());
  },
  'a one-shot macrotask'({ spy, log }) {
    const task = macroTask(spy('zone'), (...args) => log('ran', args));
    task.invoke(1, 2);
    log(task);
    task.zone.cancelTask(task);
  },
  'a periodic macrotask'({ spy, log }) {
    const task = macroTask(spy('zone'), noop, { isPeriodic: true });
    task.invoke();
    task.invoke();
    log(task, task.runCount);
    task.zone.cancelTask(task);
    log(task, task.runCount);
  },
  'an event task, also re-entered and invoked after its removal'({ spy, log }) {
    const task = eventTask(spy('zone'), (again) => again && task.invoke(false));
    task.invoke(true);
    log(task, task.runCount);
    task.zone.cancelTask(task);
    task.invoke();
    log(task);
  },
  'tasks that cancel themselves'({ spy, log }) {
    const zone = spy('zone');
    const cancel = () => zone.cancelTask(Zone.currentTask);
    for (const task of [eventTask(zone, cancel), macroTask(zone, cancel, { isPeriodic: true })]) {
      task.invoke();
      log(task);
    }
  },
  'a task that is scheduled again after it ran or was cancelled'({ spy, log }) {
    const zone = spy('zone');
    const task = macroTask(zone);
    zone.cancelTask(task);
    zone.scheduleTask(task).invoke();
    log(zone.scheduleTask(task));
  },
  'counts across descendants and siblings'({ spy }) {
    const parent = spy('parent');
    const zones = [spy('left', {}, parent), spy('right', {}, parent), parent];
    const tasks = zones.flatMap((zone) => [macroTask(zone), eventTask(zone)]);
    for (const task of tasks) task.zone.cancelTask(task);
  },
  'counts in a descendant without hooks'({ spy }) {
    macroTask(spy('parent').fork({ name: 'plain' })).invoke();
  },
  'counts in a zone that has only onHasTask'({ log }) {
    const onHasTask = (_delegate, current, target, state) => log(current.name, target.name, state);
    const outer = Zone.root.fork({ name: 'outer', onHasTask });
    macroTask(outer.fork({ name: 'plain' }).fork({ name: 'inner', onHasTask })).invoke();
  },
  setTimeout({ spy, log }) {
    spy('zone').run(() => {
      setTimeout((...args) => log(args, Zone.currentTask.data.delay), 1, 'a', 'b');
      clearTimeout(setTimeout(noop, 5));
    });
  },
  setInterval({ spy }) {
    let runs = 0;
    const interval = spy('zone').run(() => setInterval(() => ++runs === 2 && clearInterval(interval), 1));
  },
  setImmediate({ spy, log }) {
    spy('zone').run(() => {
      setImmediate(log, 'argument');
      clearImmediate(setImmediate(noop));
    });
  },
  'a timer that is cleared from another zone, twice'({ spy }) {
    const timer = spy('owner').run(() => setTimeout(noop, 5));
    spy('other').run(() => [timer, timer].forEach(clearTimeout));
  },
  'a timer that clears itself'({ spy }) {
    const timer = spy('zone').run(() => setTimeout(() => clearTimeout(timer)));
  },
  'timers and microtasks in nested zones'({ spy, log }) {
    const outer = spy('outer');
    spy('inner', {}, outer).run(() => {
      setImmediate(() => settled().then(() => outer.run(() => setImmediate(log, 'third'))));
      setImmediate(log, 'second');
    });
  },
  queueMicrotask({ spy, log }) {
    spy('zone').run(() => queueMicrotask(() => queueMicrotask(() => log('ran'))));
  },
  'process.nextTick'({ spy, log }) {
    spy('zone').run(() => process.nextTick(log, 'a', 'b'));
  },
  'a chain of then and catch'({ spy, log }) {
    spy('zone').run(() => settled().then(boom).then(noop).catch(log).then(log));
  },
  'a reaction that is resolved from another zone'({ spy, log }) {
    let resolve;
    const promise = new Promise((r) => (resolve = r));
    spy('listener').run(() => promise.then(log));
    spy('resolver').run(() => resolve('value'));
  },
  'Promise.all'({ spy, log }) {
    spy('zone').run(() => Promise.all([settled(), 1]).then(log));
  },
  'refreshing a pending timer'({ spy, log }) {
    spy('zone').run(() => setTimeout(log).refresh());
  },
  'the period and delay of timers'({ log }) {
    hooked('onScheduleTask', ({ data }) => log(data.isPeriodic, data.delay)).run(() => {
      setTimeout(noop);
      clearInterval(setInterval(noop, 3));
      setImmediate(noop);
    });
  },
  'taking over a microtask and a timer'({ spy, log }) {
    const held = [];
    const onScheduleTask = (_delegate, _current, _target, task) => (held.push(task), task);
    spy('inner', { onScheduleTask }, spy('outer')).run(() => {
      settled().then(() => log('then'));
      queueMicrotask(() => log('microtask'));
      setTimeout(() => log('timer'));
    });
    return () => held.forEach((task) => task.invoke());
  },
  'rescheduling a macrotask and a timer in another zone'({ spy, log }) {
    const zone = spy('from', moveTo(spy('to')));
    macroTask(zone, () => log(Zone.current.name)).invoke();
    zone.run(() => setTimeout(() => log(Zone.current.name)));
  },
  'rescheduling a reaction in another zone'({ spy, log }) {
    spy('from', moveTo(spy('to'))).run(() => settled().then(() => log(Zone.current.name)));
  },
  'rescheduling in the parent'({ spy }) {
    const parent = spy('parent');
    macroTask(spy('child', moveTo(parent), parent)).invoke();
  },
  'rescheduling in a descendant'({ spy, attempt }) {
    const onScheduleTask = (...args) => moveTo(child).onScheduleTask(...args);
    const child = spy('child', {}, spy('parent', { onScheduleTask }));
    attempt(() => macroTask(child.parent));
  },
  'errors from run, runGuarded, wrap and tasks'({ spy, attempt }) {
    for (const zone of [spy('passes'), spy('inner', {}, spy('swallows', swallow))]) {
      attempt(() => zone.run(boom));
      attempt(() => zone.runGuarded(boom));
      attempt(zone.wrap(boom, 'wrapped'));
      attempt(macroTask(zone, boom).invoke);
      attempt(eventTask(zone, boom).invoke);
    }
  },
  'errors from timers and microtasks'({ spy }) {
    spy('zone', swallow).run(() => {
      setTimeout(boom);
      queueMicrotask(boom);
    });
  },
  'errors from scheduleFn and cancelFn'({ spy, log, attempt }) {
    const zone = spy('zone', swallow);
    attempt(() => zone.scheduleMacroTask('macro', noop, {}, boom));
    const task = zone.scheduleMacroTask('macro', noop, {}, noop, boom);
    attempt(() => zone.cancelTask(task));
    log(task);
  },
  'an error from onHasTask'({ spy, log }) {
    const task = macroTask(spy('inner', { onHasTask: boom }, spy('outer', swallow)));
    task.invoke();
    log(task);
  },
  SyncTestZoneSpec({ specs, attempt, log }) {
    const spec = new specs.SyncTestZoneSpec('describe');
    log(spec.name, spec.runZone.name);
    Zone.root.fork(spec).run(() => {
      attempt(() => setTimeout(noop));
      attempt(() => queueMicrotask(noop));
      attempt(() => settled().then(noop));
      log(eventTask(Zone.current));
    });
  },
  TaskTrackingZoneSpec({ specs, log, attempt }) {
    const spec = new specs.TaskTrackingZoneSpec();
    const report = () => log(spec.microTasks, spec.macroTasks, spec.eventTasks);
    Zone.root.fork(spec).run(() => {
      log(spec.name, specs.TaskTrackingZoneSpec.get() === spec);
      setTimeout(report);
      clearTimeout(setTimeout(noop));
      eventTask(Zone.current).invoke();
      macroTask(Zone.current, noop, { isPeriodic: true }).invoke();
      queueMicrotask(report);
      report();
      log(spec.getTasksFor('macroTask')[0].creationLocation.message);
      attempt(() => spec.getTasksFor('other'));
    });
    return () => [report(), spec.eventTasks[0].zone.run(() => spec.clearEvents()), report()];
  },
  longStackTraceZoneSpec({ specs: { longStackTraceZoneSpec: spec }, log }) {
    log(spec.name, spec.longStackTraceLimit, spec.getLongStackTrace(undefined));
    const onHandleError = (_delegate, _current, _target, error) => {
      log(error.stack.match(/at (first|second|boom)|^_+Elapsed/gm), error.longStack === error.stack);
      return false;
    };
    const second = () => setTimeout(boom);
    const first = () => setTimeout(second);
    Zone.root.fork({ name: 'catcher', onHandleError }).fork(spec).run(first);
  },
};

/** The deliberate differences, each with what the two log. docs/zones.md lists them. */
exports.different = {
  'promises settle in the order of the engine': {
    zoneJs: ['adopted', '1', '2', '3'],
    tickzone: ['1', '2', 'adopted', '3'],
    run({ log }) {
      new Promise((resolve) => resolve(settled())).then(() => log('adopted'));
      [1, 2, 3].reduce((chain, n) => chain.then(() => log(n)), settled());
    },
  },
  'finally takes the turns that it takes in the engine': {
    zoneJs: ['1', 'after finally', '2', '3'],
    tickzone: ['1', '2', '3', 'after finally'],
    run({ log }) {
      const cleaned = settled().finally(noop);
      cleaned.then(() => log('after finally'));
      [1, 2, 3].reduce((chain, n) => chain.then(() => log(n)), settled());
    },
  },
  'nextTick has a queue of its own': {
    zoneJs: ['then', 'tick'],
    tickzone: ['tick', 'then'],
    run({ log }) {
      Zone.root.fork({ name: 'zone' }).run(setImmediate, null, [
        () => {
          settled().then(() => log('then'));
          process.nextTick(log, 'tick');
        },
      ]);
    },
  },
  'native await keeps its zone and is a microtask': {
    zoneJs: ['<root>'],
    tickzone: ['Promise.then', 'onScheduleTask'],
    run({ log }) {
      hooked('onScheduleTask', (task) => log(task.source)).run(async () =>
        log((await null) ?? Zone.current.name),
      );
    },
  },
  'promises are native': {
    zoneJs: ['false true'],
    tickzone: ['true false'],
    run: ({ log }) => log((async () => {})() instanceof Promise, settled().constructor === Promise),
  },
  'microtasks wait for the stack to empty after a task': {
    zoneJs: ['microtask', 'caller'],
    tickzone: ['caller', 'microtask'],
    run({ log }) {
      eventTask(Zone.root.fork({ name: 'zone' }), () => settled().then(() => log('microtask'))).invoke();
      log('caller');
    },
  },
  'an unhandled rejection goes straight to onHandleError': {
    zoneJs: ['invoke', 'invoke', 'Error(boom)'],
    tickzone: ['invoke', 'Error(boom)'],
    run({ log }) {
      const catcher = Zone.root.fork({ name: 'catcher', onHandleError: (_d, _c, _t, e) => !!log(e) });
      hooked('onInvoke', () => log('invoke'), catcher).run(() => Promise.reject(new Error('boom')));
    },
  },
  'a rejection that no zone takes goes to the host': {
    zoneJs: [],
    tickzone: ['uncaught Error(boom)'],
    run: () => void Zone.root.fork({ name: 'zone' }).run(() => Promise.reject(new Error('boom'))),
  },
  'a timer of the root zone is no task': {
    zoneJs: ['setTimeout'],
    tickzone: ['undefined'],
    run: ({ log }) => void setTimeout(() => log(Zone.currentTask?.source)),
  },
  'refreshing a fired timer schedules a new task': {
    zoneJs: ['scheduled', 'ran', 'ran'],
    tickzone: ['scheduled', 'ran', 'scheduled', 'ran'],
    run({ log }) {
      const timer = hooked('onScheduleTask', () => log('scheduled')).run(() => setTimeout(log, 1, 'ran'));
      return () => timer.refresh();
    },
  },
  'closing a timer cancels its task': {
    zoneJs: [],
    tickzone: ['setTimeout'],
    run: ({ log }) =>
      void hooked('onCancelTask', (task) => log(task.source)).run(() => setTimeout(noop).close()),
  },
  "a timer's data has extraArgs in place of args": {
    zoneJs: ['[function,1,extra] undefined'],
    tickzone: ['undefined [extra]'],
    run({ log }) {
      hooked('onScheduleTask', ({ data }) => log(data.args, data.extraArgs)).run(() =>
        setTimeout(noop, 1, 'extra'),
      );
    },
  },
  'applyArgs is a real array': {
    zoneJs: ['false'],
    tickzone: ['true'],
    run: ({ log }) =>
      eventTask(hooked('onInvokeTask', (_task, _this, args) => log(Array.isArray(args)))).invoke(),
  },
  "onFork's current zone is the zone of its spec": {
    zoneJs: ['owner', 'plain'],
    tickzone: ['owner', 'owner'],
    run({ log }) {
      const onFork = (delegate, current, target, spec) => (log(current.name), delegate.fork(target, spec));
      Zone.root.fork({ name: 'owner', onFork }).fork({ name: 'plain' }).fork({ name: 'leaf' });
    },
  },
  'clearEvents works from any zone': {
    zoneJs: [
      'threw Error(A task can only be cancelled in the zone of creation! (Creation: TaskTrackingZone; Execution: <root>))',
    ],
    tickzone: ['returned'],
    run({ specs, attempt }) {
      const spec = new specs.TaskTrackingZoneSpec();
      eventTask(Zone.root.fork(spec));
      attempt(() => spec.clearEvents());
    },
  },
};
