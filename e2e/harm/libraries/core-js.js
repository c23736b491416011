const { check } = require('../fixture');
const watched = () => ({
  Promise,
  then: Promise.prototype.then,
  all: Promise.all,
  finally: Promise.prototype.finally,
  Date,
  now: Date.now,
  setTimeout,
  setImmediate,
  queueMicrotask,
});
const before = watched();
require('core-js/stable');

exports.work = async () => {
  const { promise, resolve } = Promise.withResolvers();
  setImmediate(() => setTimeout(resolve, 5, 'late'));
  check(await Array.fromAsync([promise, Promise.try(() => 'soon')]), ['late', 'soon']);
};

exports.tests = {
  'finds no built-in in need of a polyfill'() {
    check(
      Object.keys(before).filter((name) => watched()[name] !== before[name]),
      [],
    );
  },
  'takes the result of an async function for a promise'() {
    const promise = (async () => {})();
    check([promise instanceof Promise, Promise.resolve(promise) === promise], [true, true]);
  },
};
