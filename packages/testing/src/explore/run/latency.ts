import { hostTime, Zone, ZonePromise } from '@tickzone/core';
import { LATENCY, MAX_DELAY } from '../../clock/task-kinds';
import { misuse } from '../../reports/misuse';
import { checkArgument, DURATION, type Rule } from '../../settings/options';
import { currentFakeAsync } from '../../specs/fake-async-spec';
import { Schedule } from './schedule';

export const DELAY: Rule = {
  accepts: (value) => DURATION.accepts(value) && (value as number) <= MAX_DELAY,
  expected: `a finite number of milliseconds, from 0 to ${MAX_DELAY}`,
};

/** A task of its own kind, so that reports call it by its name and `jitter` adds nothing to it. */
function startWait(delay: number, end: () => void): void {
  let cancel: (() => void) | undefined;
  Zone.current.scheduleMacroTask(
    LATENCY,
    () => end(),
    { delay },
    (task) => void (cancel = hostTime.after(delay, () => task.invoke())),
    () => cancel?.(),
  );
}

/**
 * Stands for a wait whose length production does not fix, such as a request. It resolves after a virtual
 * delay from `min` to `max` ms that `explore` chooses. Outside `explore` it waits for `min`, and outside
 * `fakeAsync` it does so on real time.
 */
export function latency(min: number, max: number): Promise<void> {
  checkArgument('latency', 'min', min, DELAY);
  checkArgument('latency', 'max', max, DELAY);
  if (max < min) throw misuse(`latency(): max must be at least min, ${min}, but is ${max}.`);
  return new ZonePromise<void>((resolve) => {
    const clock = currentFakeAsync()?.clock;
    if (!clock) return void setTimeout(() => resolve(), Math.ceil(min));
    startWait(Schedule.of(clock)?.chooseLatency(min, max) ?? min, resolve);
  });
}
