const { check, sleep } = require('../fixture');
const { createActor, createMachine, fromPromise, toPromise, waitFor } = require('xstate');

const machine = createMachine({
  initial: 'waiting',
  states: {
    waiting: { after: { 5: 'loading' } },
    loading: { invoke: { src: fromPromise(() => sleep(5)), onDone: 'done' } },
    done: { type: 'final' },
  },
  output: 'finished',
});

exports.work = async () => check(await toPromise(createActor(machine).start()), 'finished');

exports.tests = {
  async 'gives up waiting'() {
    const actor = createActor(createMachine({})).start();
    check(
      await waitFor(actor, () => false, { timeout: 5 }).catch((error) => error.message),
      'Timeout of 5 ms exceeded',
    );
  },
};
