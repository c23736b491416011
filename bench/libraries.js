// Each library behind one face: `test(body)` runs one test on a fake clock, and gives `body` its controls.

function viaFakeAsync({ fakeAsync, tick, flushMicrotasks }) {
  const clock = { tick, flushMicrotasks };
  return (body, options) => fakeAsync(() => body(clock), options)();
}

module.exports = {
  Tickzone() {
    const test = viaFakeAsync(require('tickzone/testing'));
    return { test, testWithAwait: test, testWithThen: test, anyTest: test };
  },

  'zone.js'() {
    // The browser bundle, which jest-preset-angular loads too. It is faster here than `zone.js/node`.
    require('zone.js');
    require('zone.js/testing');
    const proxy = Zone.current.fork(new Zone.ProxyZoneSpec());
    const run = viaFakeAsync(Zone[Zone.__symbol__('fakeAsyncTest')]);
    const test = (body) => proxy.run(() => run(body));
    return { test, testWithThen: test };
  },

  Sinon() {
    const { install } = require('@sinonjs/fake-timers');
    const toFake = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'];
    return {
      test(body) {
        const clock = install({ toFake, loopLimit: Infinity });
        body(clock);
        clock.uninstall();
      },
      async testWithAwait(body) {
        const clock = install({ toFake, loopLimit: Infinity });
        await body({ tick: (ms) => clock.tickAsync(ms) });
        clock.uninstall();
      },
    };
  },

  /** No library at all. */
  Node: () => ({ anyTest: (body) => body() }),
};
