// Usage: node run-scenarios.js tickzone|zone.js. Prints each scenario's log, as JSON.
const { setImmediate: nextTurn } = require('node:timers/promises');
const { same, different } = require('./scenarios');

function loadZoneJs() {
  require('zone.js/node');
  for (const name of ['long-stack-trace-zone', 'sync-test', 'task-tracking'])
    require(`zone.js/plugins/${name}`);
  return Zone;
}

const specs = process.argv[2] === 'zone.js' ? loadZoneJs() : require('tickzone');

const HOOKS = {
  onFork: 'fork',
  onIntercept: 'intercept',
  onInvoke: 'invoke',
  onHandleError: 'handleError',
  onScheduleTask: 'scheduleTask',
  onInvokeTask: 'invokeTask',
  onCancelTask: 'cancelTask',
  onHasTask: 'hasTask',
};

function show(value) {
  if (typeof value === 'object' && value?.[Symbol.iterator]) return `[${[...value].map(show)}]`;
  if (typeof value === 'function') return 'function';
  if (value instanceof Error) return `Error(${value.message})`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value.source) return `${value.type}(${value.source}, ${value.state}, ${value.zone?.name})`;
  if (value.change) return JSON.stringify(value);
  return value.name ?? 'object';
}

let lines;
const log = (...values) => void lines.push(values.map(show).join(' '));

function attempt(work) {
  try {
    work();
    log('returned');
  } catch (error) {
    log('threw', error);
  }
}

function spy(name, hooks = {}, parent = Zone.root) {
  const spec = { name };
  for (const [hook, method] of Object.entries(HOOKS)) {
    spec[hook] = (delegate, current, target, ...rest) => {
      log(`${current.name}.${hook}`, target.name, ...rest, 'in', Zone.current.name, Zone.currentTask?.source);
      return hooks[hook]
        ? hooks[hook](delegate, current, target, ...rest)
        : delegate[method](target, ...rest);
    };
  }
  return parent.fork(spec);
}

async function untilIdle() {
  do await nextTurn();
  while (process.getActiveResourcesInfo().some((type) => type === 'Timeout' || type === 'Immediate'));
}

async function main() {
  const logs = {};
  process.on('uncaughtException', (error) => log('uncaught', error));
  for (const [name, scenario] of Object.entries({ ...same, ...different })) {
    lines = logs[name] = [];
    try {
      // A scenario may return a second step, for when its first has come to rest.
      const afterwards = (scenario.run ?? scenario)({ specs, spy, log, attempt });
      await untilIdle();
      afterwards?.();
    } catch (error) {
      log('scenario failed', error);
    }
    await untilIdle();
  }
  console.log(JSON.stringify(logs));
}

main();
