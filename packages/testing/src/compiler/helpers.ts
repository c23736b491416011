// What compiled code calls. It follows the language's own steps, down to the number of microtasks.
// These functions travel as their source text, so each uses only the others here, and reads globals from `globalThis`:
// in a bundle they share a scope with a module that may have its own `Promise`.
// They are declarations, which work even while a cycle of imports is still loading.

/** Yields what the function awaits. */
type Steps<Result = unknown> = Generator<unknown, Result, unknown>;
type Body = (this: unknown, ...args: unknown[]) => Steps;
type Method = 'next' | 'throw' | 'return';
/** How a generator is resumed, and with what. */
type Resumption = [method: Method, sent: unknown];
type Callable = (...args: unknown[]) => unknown;

/** An iterator's methods, bound to it. As in the engine, `next` is read once and the others at each use. */
type Methods = (method: Method) => Callable | undefined;

/** Runs `steps` as an async function runs, with `then` for each `await`. */
export function tickzoneRun(start: () => Steps): Promise<unknown> {
  const { Promise } = globalThis;
  return new Promise((resolve, reject) => {
    const steps = start();
    const resume = (method: Method, sent?: unknown): void => {
      let step: IteratorResult<unknown>;
      try {
        step = steps[method](sent);
      } catch (error) {
        return reject(error);
      }
      if (step.done) return resolve(step.value);
      try {
        // An `await` does not call a promise's own `then`.
        void Promise.prototype.then.call(
          Promise.resolve(step.value),
          (value) => resume('next', value),
          (error: unknown) => resume('throw', error),
        );
      } catch (error) {
        resume('throw', error);
      }
    };
    resume('next');
  });
}

/** Calls a body, which shows in stack traces under the name of its function. */
export function tickzoneStart(self: unknown, args: ArrayLike<unknown>, body: Body, name?: string): Steps {
  if (name) globalThis.Object.defineProperty(body, 'name', { value: name });
  return globalThis.Reflect.apply(body, self, args) as Steps;
}

export function tickzoneAsync(...call: Parameters<typeof tickzoneStart>): Promise<unknown> {
  return tickzoneRun(() => tickzoneStart(...call));
}

/**
 * Makes an async generator yield or return `value`, and gives how it was resumed. Its body yields this function first,
 * which no program awaits, to say that what comes next is nothing to await.
 */
export function* tickzoneLeave(how: 'yield' | 'return', value: unknown): Steps<Resumption> {
  yield tickzoneLeave;
  const [method, sent] = (yield [how, value]) as Resumption;
  try {
    return [method, method === 'return' ? yield sent : sent];
  } catch (error) {
    return ['throw', error];
  }
}

/** A `yield` of an async generator. */
export function* tickzoneYield(value: unknown): Steps {
  const [method, sent] = yield* tickzoneLeave('yield', yield value);
  if (method === 'throw') throw sent;
  if (method === 'return') yield* tickzoneLeave('return', sent);
  return sent;
}

/** A `yield*` of an async generator. */
export function* tickzoneDelegate(iterable: unknown): Steps {
  const methods = tickzoneIterator(iterable);
  let [method, sent]: Resumption = ['next', undefined];
  for (;;) {
    const call = methods(method);
    if (!call && method === 'throw') {
      yield* tickzoneClose(methods);
      throw new globalThis.TypeError("The iterator does not provide a 'throw' method");
    }
    const step = call ? tickzoneChecked(yield call(sent)) : { done: true, value: yield sent };
    if (!step.done) [method, sent] = yield* tickzoneLeave('yield', step.value);
    else return method === 'return' ? yield* tickzoneLeave('return', step.value) : step.value;
  }
}

export function tickzoneAsyncGenerator(...call: Parameters<typeof tickzoneStart>): AsyncGenerator {
  const { Object, Promise, Symbol } = globalThis;
  const steps = tickzoneStart(...call);
  const queue: { resumption: Resumption; resolve: Callable; reject: Callable }[] = [];
  let isAtYield = false;

  // Takes the body to its next `yield` or its end, and passes on what it awaits.
  function* advance([method, sent]: Resumption): Steps<IteratorResult<unknown>> {
    if (isAtYield) [method, sent] = ['next', [method, sent]];
    else if (method === 'return') {
      steps.return(undefined);
      return { value: yield sent, done: true };
    }
    isAtYield = false;
    for (;;) {
      const { done, value }: IteratorResult<unknown, unknown> = steps[method](sent);
      if (done) return { value, done };
      if (value === tickzoneLeave) {
        const [how, result] = steps.next().value as Parameters<typeof tickzoneLeave>;
        if ((isAtYield = how === 'yield')) return { value: result, done: false };
        [method, sent] = ['return', result];
        continue;
      }
      try {
        [method, sent] = ['next', yield value];
      } catch (error) {
        [method, sent] = ['throw', error];
      }
    }
  }
  function* serve(): Steps<void> {
    for (; queue[0]; queue.shift()) {
      const { resumption, resolve, reject } = queue[0];
      try {
        resolve(yield* advance(resumption));
      } catch (error) {
        reject(error);
      }
    }
  }
  const request = (...resumption: Resumption): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (queue.push({ resumption, resolve, reject }) === 1) void tickzoneRun(serve);
    });
  // The engine's own prototype for async iterators, for whatever methods it has.
  const shared = Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}.prototype)) as object;
  const method = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
  const prototype = Object.create(shared, {
    next: method((sent: unknown) => request('next', sent)),
    throw: method((sent: unknown) => request('throw', sent)),
    return: method((sent: unknown) => request('return', sent)),
    [Symbol.asyncIterator]: method(function (this: unknown) {
      return this;
    }),
    [Symbol.toStringTag]: method('AsyncGenerator'),
  }) as object;
  return Object.create(prototype) as AsyncGenerator;
}

export function tickzoneChecked(step: unknown): IteratorResult<unknown> {
  if (globalThis.Object(step) === step) return step as IteratorResult<unknown>;
  throw new globalThis.TypeError(`Iterator result ${globalThis.String(step)} is not an object`);
}

/** The methods of the iterator that `iterable` gives under `key`, if it has that. */
export function tickzoneMethods(iterable: unknown, key: symbol): Methods | undefined {
  const { Reflect } = globalThis;
  const open = (iterable as Record<symbol, Callable | null>)[key];
  if (open === undefined || open === null) return undefined;
  const iterator = tickzoneChecked(Reflect.apply(open, iterable, [])) as unknown as Record<Method, unknown>;
  const { next } = iterator;
  return (method) => {
    const fn = method === 'next' ? next : iterator[method];
    if (method !== 'next' && (fn === undefined || fn === null)) return undefined;
    return (...args) => Reflect.apply(fn as Callable, iterator, args);
  };
}

/** The async iterator of `iterable`, or its plain one with each value awaited. */
export function tickzoneIterator(iterable: unknown): Methods {
  const { Symbol, TypeError } = globalThis;
  const ofAsync = tickzoneMethods(iterable, Symbol.asyncIterator);
  if (ofAsync) return ofAsync;
  const methods = tickzoneMethods(iterable, Symbol.iterator);
  if (!methods) throw new TypeError(`${typeof iterable} is not async iterable`);

  function* awaitValue(method: Method, args: unknown[]): Steps {
    const call = methods!(method);
    if (!call && method === 'return') return { value: args[0], done: true };
    if (!call) {
      const close = methods!('return');
      if (close) tickzoneChecked(close());
      throw new TypeError("The iterator does not provide a 'throw' method");
    }
    const { done, value } = tickzoneChecked(call(...args));
    try {
      return { value: yield value, done: !!done };
    } catch (error) {
      try {
        if (!done && method !== 'return') methods!('return')?.();
      } catch {
        // The value's rejection is the error to throw.
      }
      throw error;
    }
  }
  return (method) =>
    (...args) =>
      tickzoneRun(() => awaitValue(method, args));
}

export function* tickzoneClose(methods: Methods): Steps<void> {
  const close = methods('return');
  if (close) tickzoneChecked(yield close());
}

/**
 * The state of one `for await`. That stays a `for…of`, which keeps its labels and scopes, but runs once for each value:
 * this is its iterator, which gives that one value. A loop that asks for a second has come round, and was not left.
 */
export function tickzoneLoop(): object {
  let methods: Methods;
  let value: unknown;
  let state: 'new' | 'has a value' | 'in the body' | 'came round' | 'over' = 'new';
  function* fetch(): Steps<boolean> {
    state = 'over';
    const step = tickzoneChecked(yield methods('next')!());
    if (step.done) return false;
    value = step.value;
    state = 'has a value';
    return true;
  }
  return {
    isNew: () => state === 'new',
    *open(iterable: unknown): Steps {
      methods = tickzoneIterator(iterable);
      yield* fetch();
      return this;
    },
    [globalThis.Symbol.iterator]: () => ({
      next() {
        if (state !== 'over') state = state === 'has a value' ? 'in the body' : 'came round';
        return { done: state !== 'in the body', value };
      },
    }),
    *goesOn(): Steps<boolean> {
      return state === 'came round' && (yield* fetch());
    },
    /** After an error of the loop's body, that error is the one to throw. */
    *close(quietly?: boolean): Steps<void> {
      if (state !== 'in the body') return;
      state = 'over';
      try {
        yield* tickzoneClose(methods);
      } catch (error) {
        if (!quietly) throw error;
      }
    },
  };
}

/** The prototype for a body that uses `super`, which passes each use on to the function around it. */
export function tickzoneSuper(
  get: (key: PropertyKey) => unknown,
  set: (key: PropertyKey, value: unknown) => void,
): object {
  return new globalThis.Proxy(
    {},
    { get: (_, key) => get(key), set: (_, key, value) => (set(key, value), true) },
  );
}

/** Stands for a `this` that may not be there yet. Unlike a call, `lazy.value` can follow `new`. */
export function tickzoneLazy(get: () => unknown): object {
  return globalThis.Object.defineProperty({}, 'value', { get });
}
