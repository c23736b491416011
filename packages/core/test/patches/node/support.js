const path = require('node:path');
const { Zone } = require('tickzone');
const { runNode } = require('../../../../../e2e/support/run');

/** A zone that logs what its hooks hear of tasks other than microtasks. */
function recordingZone(name = 'recording') {
  const log = [];
  const errors = [];
  const record = (verb, task) => task.type !== 'microTask' && log.push(`${verb} ${task.type} ${task.source}`);
  const zone = Zone.root.fork({
    name,
    onScheduleTask: (delegate, _, target, task) => (
      record('schedule', task),
      delegate.scheduleTask(target, task)
    ),
    onCancelTask: (delegate, _, target, task) => (record('cancel', task), delegate.cancelTask(target, task)),
    onInvokeTask(delegate, _, target, task, self, args) {
      record('invoke', task);
      return delegate.invokeTask(target, task, self, args);
    },
    onHandleError: (_, __, ___, error) => (errors.push(error), true),
  });
  return { zone, log, errors };
}

/** A zone that takes every macrotask over, as a virtual clock does. */
function holdingZone() {
  const held = [];
  const zone = Zone.root.fork({
    name: 'holding',
    onScheduleTask: (delegate, _, target, task) =>
      task.type === 'macroTask' ? (held.push(task), task) : delegate.scheduleTask(target, task),
    onCancelTask: (delegate, _, target, task) =>
      task.type === 'macroTask' || delegate.cancelTask(target, task),
  });
  return { zone, held };
}

/** The name of the zone in which `start`, run in a zone called `name`, has its callback called. */
function zoneOfCallback(start, name = 'caller') {
  return new Promise((resolve) =>
    Zone.root.fork({ name }).run(() => start(() => resolve(Zone.current.name))),
  );
}

/** Runs an ES module in a Node process of its own, and parses what it prints. */
async function runModule(source, flags = []) {
  const cwd = path.resolve(__dirname, '../../../../..');
  // While V8 counts coverage, it keeps every function that has run from being collected.
  const env = flags.includes('--expose-gc') ? { NODE_V8_COVERAGE: '' } : {};
  const args = [...flags, '--input-type=module', '-e', source];
  const { status, stdout, stderr } = await runNode(args, { cwd, env });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

module.exports = { holdingZone, recordingZone, runModule, zoneOfCallback };
