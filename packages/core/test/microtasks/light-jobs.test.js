// Where no hook listens, promise jobs and listeners run without tasks. Nothing else may change.
const { Zone } = require('tickzone');
const { EventEmitter } = require('node:events');

function logTasks(spec, log) {
  spec.onInvokeTask = (delegate, _, target, task, self, args) => {
    log.push(task.source);
    return delegate.invokeTask(target, task, self, args);
  };
  return spec;
}

test('jobs keep their zone, and their order against those of a zone with hooks', async () => {
  const zones = [{ name: 'plain' }, logTasks({ name: 'hooked' }, [])].map((spec) => Zone.root.fork(spec));
  const log = [];
  const note = (step) => () => void log.push(`${Zone.current.name} ${step}`);
  const work = async () => {
    Promise.resolve().then(note('then'));
    await null;
    note('await')();
    await new Promise((resolve) => resolve({ then: (fulfil) => fulfil(note('thenable')()) }));
  };
  await Promise.all([0, 1, 0].map((index) => zones[index].run(work)));
  const names = ['plain', 'hooked', 'plain'];
  expect(log).toEqual([
    ...names.flatMap((name) => [`${name} then`, `${name} await`]),
    ...names.map((name) => `${name} thenable`),
  ]);
});

test('a hook that is added later hears the jobs and listeners from before it run', async () => {
  const [spec, log, emitter] = [{ name: 'late' }, [], new EventEmitter()];
  const jobs = Zone.root.fork(spec).run(() => {
    emitter.on('news', () => {});
    return [Promise.resolve().then(() => {}), (async () => void (await null))()];
  });
  logTasks(spec, log);
  emitter.emit('news');
  await Promise.all(jobs);
  expect(log).toEqual(['EventEmitter.addListener:news', 'Promise.then', 'Promise.then']);
});

test('a listener with no task still has a current one, and its error reaches the zone and the caller', () => {
  const [error, emitter, seen] = [new Error('from the listener'), new EventEmitter(), []];
  const onHandleError = (_, __, ___, caught) => seen.push(caught, Zone.currentTask.source) > 0;
  Zone.root.fork({ name: 'guard', onHandleError }).run(() =>
    emitter.on('news', () => {
      throw error;
    }),
  );
  expect(() => emitter.emit('news')).toThrow(error);
  expect(seen).toEqual([error, 'EventEmitter.addListener:news']);
});
