const { check } = require('../fixture');
const { animate, frame } = require('motion');

exports.dom = true;

exports.work = async () => {
  let latest;
  await animate(0, 100, { duration: 0.04, onUpdate: (value) => (latest = value) });
  check(latest, 100);
};

exports.tests = {
  async 'runs the steps of a frame in order'() {
    const log = [];
    await new Promise((resolve) => {
      frame.postRender(resolve);
      for (const step of ['render', 'update', 'read']) frame[step](() => log.push(step));
    });
    check(log, ['read', 'update', 'render']);
  },
};
