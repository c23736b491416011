const { check, sleep } = require('../fixture');
const MockDate = require('mockdate');
const timekeeper = require('timekeeper');

exports.work = async () => {
  MockDate.set(1000);
  const mocked = Date.now();
  MockDate.reset();
  const start = Date.now();
  await sleep(5);
  check([mocked, Date.now() > start], [1000, true]);
};

exports.tests = {
  'makes dates that are dates'() {
    const real = new Date(0);
    MockDate.set(0);
    const seen = [new Date() instanceof real.constructor, real instanceof Date, new Date().getTime()];
    MockDate.reset();
    check([...seen, real.constructor === Date], [true, true, 0, true]);
  },
  'gets on with timekeeper'() {
    check(
      timekeeper.withFreeze(new Date(5), () => [Date.now(), new Date().getTime()]),
      [5, 5],
    );
  },
};
