const { check } = require('../fixture');
const { autorun, flow, observable, runInAction, when } = require('mobx');

exports.work = async () => {
  const state = observable({ count: 1, double: 0 });
  const stop = autorun(
    () => {
      const double = state.count * 2;
      runInAction(() => (state.double = double));
    },
    { delay: 5 },
  );
  await when(() => state.double > 0, { timeout: 4000 });
  stop();
  check(state.double, 2);
};

exports.tests = {
  async 'cancels a flow'() {
    const running = flow(function* () {
      yield new Promise(() => {});
    })();
    running.cancel();
    check(await running.catch((error) => error.message), 'FLOW_CANCELLED');
  },
  'leaves dates and promises as they are'() {
    const [at, reply] = [new Date(0), Promise.resolve()];
    const state = observable({ at, reply });
    check([state.at === at, state.reply === reply], [true, true]);
  },
};
