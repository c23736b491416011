const { holdingZone } = require('./support');

/** The tests of `AbortSignal.timeout`, which each host has to pass. */
module.exports = () => {
  test("AbortSignal.timeout is a weak timer task that aborts with the host's own reason", async () => {
    const { zone, held } = holdingZone();
    const signal = zone.run(() => AbortSignal.timeout(60_000));
    expect(held).toMatchObject([{ source: 'AbortSignal.timeout', data: { delay: 60_000, weak: true } }]);
    expect(signal.aborted).toBe(false);
    held[0].invoke();

    const hosts = AbortSignal.timeout(0);
    await new Promise((resolve) => (hosts.onabort = resolve));
    expect(signal.reason).toBeInstanceOf(DOMException);
    expect([signal.reason.name, signal.reason.message]).toEqual([hosts.reason.name, hosts.reason.message]);
  });

  test.each([[[-1]], [[NaN]], [[1.5]], [['5']], [[]]])(
    'AbortSignal.timeout takes %j as the host does',
    (args) => {
      const outcome = () => {
        try {
          return AbortSignal.timeout(...args).aborted;
        } catch (error) {
          return error.message;
        }
      };
      expect(holdingZone().zone.run(outcome)).toBe(outcome());
    },
  );
};
