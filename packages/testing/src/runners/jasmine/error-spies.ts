import { patches } from '@tickzone/core';

type SpyOnErrors = (body: unknown) => Promise<void>;

const globals = globalThis as { jasmine?: { spyOnGlobalErrorsAsync?: SpyOnErrors } };

/** From version 6 `jasmine` takes no new member in the place of an old one. The global itself may be replaced. */
function replaceMember(jasmine: object, name: string, value: unknown): void {
  const heir = Object.create(jasmine, { [name]: { value, enumerable: true } }) as object;
  const proxy = new Proxy(heir, { set: (_, key, next) => Reflect.set(jasmine, key, next) });
  patches.property(globalThis, 'jasmine', { value: proxy, writable: true });
}

/** Returns a way to ask whether a test is inside `jasmine.spyOnGlobalErrorsAsync`, and so expects uncaught errors. */
export function watchErrorSpies(): () => boolean {
  const { jasmine } = globals;
  const spyOnErrors = jasmine?.spyOnGlobalErrorsAsync;
  let spies = 0;
  if (jasmine && spyOnErrors) {
    replaceMember(jasmine, 'spyOnGlobalErrorsAsync', (body: unknown) => {
      spies++;
      return spyOnErrors.call(jasmine, body).finally(() => spies--);
    });
  }
  return () => spies > 0;
}
