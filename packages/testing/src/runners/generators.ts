import type { AnyFunction } from '../scopes/call';

/** Jest awaits what a generator function yields. */
export function asAsyncFunction(generatorFunction: AnyFunction): AnyFunction {
  return async function (this: unknown) {
    const steps = generatorFunction.call(this) as Generator<unknown, unknown, unknown>;
    for (let step = steps.next(); !step.done;) {
      let value: unknown;
      try {
        value = await (Array.isArray(step.value) ? Promise.all(step.value) : step.value);
      } catch (error) {
        step = steps.throw(error);
        continue;
      }
      step = steps.next(value);
    }
  };
}
