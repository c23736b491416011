// A test may raise an error on purpose, and listen for it on `process`. Such an error is left to the host.
import { uncaught, type Zone } from '@tickzone/core';
import { isOwn } from '../authors/own-code';
import { isDependency } from '../authors/packages';
import { isNode, type FrameTest } from '../reports/frames';

/** A runner may be part of Node. */
function adderOf(files: readonly string[], isRunner?: FrameTest): string | undefined {
  return files.find((file) => isRunner?.(file) || (file !== '' && !isOwn(file) && !isNode(file)));
}

/** Whether anyone but the runner listens for `error`. A test with no clock then goes as it would without Tickzone. */
export function isHeardBesideRunner(error: unknown, isRunner: FrameTest): boolean {
  let early = 0;
  return uncaught.listenersFor(error).some(({ files }) => {
    // Of those that were there before Tickzone, the first is the runner's.
    if (files.length === 0) return ++early > 1;
    const adder = adderOf(files, isRunner);
    return adder !== undefined && !isRunner(adder);
  });
}

/** Whether the code of the test that `zone` belongs to listens for `error`. A library's listener excuses nothing. */
export function isHeardByTest(error: unknown, zone: Zone): boolean {
  const proxy: unknown = zone.get('ProxyZoneSpec');
  return uncaught.listenersFor(error).some((listener) => {
    const adder = adderOf(listener.files);
    return (
      proxy && listener.zone.get('ProxyZoneSpec') === proxy && adder !== undefined && !isDependency(adder)
    );
  });
}
