// Jasmine fails a run in which an `expectAsync` settles after its spec has ended. That is how it catches a forgotten await.
import { isThenable } from '../../clock/real-waits';
import { report } from '../../reports/misuse';
import type { AnyFunction } from '../../scopes/call';

type OnSettled = (matcher: string) => void;

/** `not`, `already` and `withContext` give further expectations, and a matcher gives a promise. */
function watched(expectation: object, onSettled: OnSettled): object {
  const follow = (value: unknown, name: string): unknown => {
    if (isThenable(value)) return value.then((result) => (onSettled(name), result));
    return typeof value === 'object' && value !== null ? watched(value, onSettled) : value;
  };
  return new Proxy(expectation, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function') return follow(member, String(name));
      return (...args: unknown[]) => follow(member.apply(target, args), String(name));
    },
  });
}

/** Calls `begin` for each `expectAsync`, and what that returns once the matcher has its result. */
export function watchAsyncExpectations(begin: () => OnSettled): void {
  const globals = globalThis as { expectAsync?: AnyFunction };
  const { expectAsync } = globals;
  if (expectAsync) globals.expectAsync = (...args) => watched(expectAsync(...args) as object, begin());
}

export function lateExpectation(spec: string, matcher: string): Error {
  return report(
    `Spec "${spec}" ran a "${matcher}" expectation after it finished.`,
    'Await or return the result of expectAsync.',
  );
}
