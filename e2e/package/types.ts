// Compiled against the installed package, as CommonJS and as an ES module. It is never run.
import { StabilityZone, Zone, type ZoneSpec } from 'tickzone';
import 'tickzone/jasmine';
import 'tickzone/jest';
import 'tickzone/mocha';
import 'tickzone/node-test';
import { explore, fakeAsync, flush, pendingTasks, realTime, tick, waitForAsync } from 'tickzone/testing';
import plugIn from 'tickzone/vite';
import 'tickzone/vitest';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };

interface Context {
  unit: string;
}

const format = fakeAsync(function (this: Context, amount: number, exact?: boolean) {
  return `${exact ? amount : Math.round(amount)} ${this.unit}`;
});
typeOf(format).is<(this: Context, amount: number, exact?: boolean) => string>();
typeOf(fakeAsync(async () => 1)()).is<Promise<number>>();
typeOf(fakeAsync(() => tick())()).is<void>();
typeOf(waitForAsync((row: string) => row)('a')).is<Promise<void>>();
// It resolves to a summary, and still fits where a test has to return nothing.
const explored = explore(() => {})();
explored satisfies Promise<void>;
typeOf(explored.then(({ runs }) => runs)).is<Promise<number>>();
typeOf(plugIn().name).is<string>();
typeOf(flush()).is<number>();
typeOf(realTime(() => new Date())).is<Date>();
typeOf(pendingTasks()[0].source).is<string>();

// Jest's types take a union such as this one, from which `done` has to be inferred.
declare function test(body: ((done: (error?: Error) => void) => void) | (() => Promise<unknown>)): void;
test(fakeAsync((done) => done()));
test(waitForAsync((done) => done()));

// @ts-expect-error `this` is missing.
format(1);
// @ts-expect-error The argument is a number.
format.call({ unit: 'ms' }, '1');
// @ts-expect-error There is no such option.
fakeAsync(() => {}, { leak: 'warn' });
// @ts-expect-error A time is a number.
tick('1');

const spec: ZoneSpec = {
  name: 'logging',
  onScheduleTask: (delegate, _current, target, task) => delegate.scheduleTask(target, task),
};
typeOf(Zone.current.fork(spec)).is<Zone>();
typeOf(new StabilityZone().isStable).is<boolean>();
