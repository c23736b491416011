// What compiled code calls. These functions travel as their source text, so each uses only globals and the others here.
// They are declarations, which work even while a cycle of imports is still loading.

/** Yields what the function awaits. */
type Steps<Result = unknown> = Generator<unknown, Result, unknown>;
type Body = (this: unknown, ...args: unknown[]) => Steps;
type Method = 'next' | 'throw' | 'return';

/** Runs `steps` as an async function runs, with `then` for each `await`. */
export function tickzoneRun(start: () => Steps): Promise<unknown> {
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
      Promise.resolve(step.value).then(
        (value) => resume('next', value),
        (error: unknown) => resume('throw', error),
      );
    };
    resume('next');
  });
}

/** Calls a body, which shows in stack traces under the name of its function. */
export function tickzoneStart(self: unknown, args: ArrayLike<unknown>, body: Body, name?: string): Steps {
  if (name) Object.defineProperty(body, 'name', { value: name });
  return Reflect.apply(body, self, args) as Steps;
}

export function tickzoneAsync(...call: Parameters<typeof tickzoneStart>): Promise<unknown> {
  return tickzoneRun(() => tickzoneStart(...call));
}

/** A `yield` of an async generator. It awaits its value, and also that of a `return` which resumes it. */
export function* tickzoneYield(value: unknown): Steps {
  const [method, sent] = (yield { [Symbol.for('tickzone.yield')]: yield value }) as [Method, unknown];
  if (method === 'throw') throw sent;
  if (method === 'next') return sent;
  yield { [Symbol.for('tickzone.return')]: yield sent };
  return undefined;
}

/** A `yield*` of an async generator. */
export function* tickzoneDelegate(iterable: unknown): Steps {
  const iterator = tickzoneIterator(iterable);
  let [method, sent]: [Method, unknown] = ['next', undefined];
  for (;;) {
    if (method === 'throw' && !iterator.throw) {
      if (iterator.return) yield iterator.return();
      throw new TypeError("The iterator does not provide a 'throw' method");
    }
    const step = iterator[method]
      ? tickzoneChecked(yield iterator[method]!(sent))
      : { done: true, value: sent };
    if (step.done && method !== 'return') return step.value;
    if (step.done) yield { [Symbol.for('tickzone.return')]: step.value };
    [method, sent] = (yield { [Symbol.for('tickzone.yield')]: step.value }) as [Method, unknown];
    if (method !== 'return') continue;
    try {
      sent = yield sent;
    } catch (error) {
      [method, sent] = ['throw', error];
    }
  }
}

export function tickzoneAsyncGenerator(...call: Parameters<typeof tickzoneStart>): AsyncGenerator {
  const [YIELD, RETURN] = [Symbol.for('tickzone.yield'), Symbol.for('tickzone.return')];
  const steps = tickzoneStart(...call);
  const queue: (() => void)[] = [];
  let isAtYield = false;

  // Takes the body to its next `yield` or its end, and passes on what it awaits.
  function* advance(method: Method, sent: unknown): Steps<IteratorResult<unknown>> {
    if (isAtYield) [method, sent] = ['next', [method, sent]];
    else if (method === 'return') {
      steps.return(undefined);
      return { value: yield sent, done: true };
    }
    isAtYield = false;
    for (;;) {
      const { done, value }: IteratorResult<unknown, unknown> = steps[method](sent);
      if (done) return { value, done };
      const marks = Object(value) as Record<symbol, unknown>;
      if ((isAtYield = Object.hasOwn(marks, YIELD))) return { value: marks[YIELD], done: false };
      try {
        [method, sent] = Object.hasOwn(marks, RETURN) ? ['return', marks[RETURN]] : ['next', yield value];
      } catch (error) {
        [method, sent] = ['throw', error];
      }
    }
  }
  const request = (method: Method, sent: unknown): Promise<unknown> =>
    new Promise((resolve, reject) => {
      function* serve(): Steps<void> {
        try {
          resolve(yield* advance(method, sent));
        } catch (error) {
          reject(error);
        }
        queue.shift();
        queue[0]?.();
      }
      if (queue.push(() => void tickzoneRun(serve)) === 1) queue[0]!();
    });
  // The engine's own prototype for async iterators, for whatever methods it has.
  const shared = Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}.prototype)) as object;
  const prototype = Object.assign(Object.create(shared) as object, {
    next: (sent: unknown) => request('next', sent),
    throw: (sent: unknown) => request('throw', sent),
    return: (sent: unknown) => request('return', sent),
    [Symbol.asyncIterator](): unknown {
      return this;
    },
    [Symbol.toStringTag]: 'AsyncGenerator',
  });
  return Object.create(prototype) as AsyncGenerator;
}

export function tickzoneChecked(step: unknown): IteratorResult<unknown> {
  if (Object(step) !== step) throw new TypeError(`Iterator result ${String(step)} is not an object`);
  return step as IteratorResult<unknown>;
}

/** The async iterator of `iterable`, or its plain one with each value awaited. */
export function tickzoneIterator(iterable: unknown): Partial<Record<Method, (sent?: unknown) => unknown>> {
  const source = iterable as Partial<AsyncIterable<unknown> & Iterable<unknown>>;
  if (source[Symbol.asyncIterator]) return source[Symbol.asyncIterator]!() as object;
  if (!source[Symbol.iterator]) throw new TypeError(`${typeof source} is not async iterable`);
  const iterator = source[Symbol.iterator]!();
  const awaiting = (method: Method): ((sent?: unknown) => unknown) | undefined =>
    iterator[method] &&
    ((sent) =>
      tickzoneRun(function* () {
        const { done, value } = tickzoneChecked(iterator[method]!(sent));
        try {
          return { value: yield value, done };
        } catch (error) {
          if (!done && method !== 'return') iterator.return?.();
          throw error;
        }
      }));
  return { next: awaiting('next'), throw: awaiting('throw'), return: awaiting('return') };
}

/** The state of one `for await`. */
export function tickzoneLoop(iterable: unknown): object {
  const iterator = tickzoneIterator(iterable);
  let isOpen = false;
  return {
    value: undefined as unknown,
    *next(this: { value: unknown }): Steps<boolean> {
      isOpen = false;
      const step = tickzoneChecked(yield iterator.next!());
      if (!step.done) this.value = step.value;
      return (isOpen = !step.done);
    },
    /** After an error of the loop's body, that error is the one to throw. */
    *close(quietly?: boolean): Steps<void> {
      if (!isOpen) return;
      isOpen = false;
      try {
        if (iterator.return) tickzoneChecked(yield iterator.return());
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
  return new Proxy({}, { get: (_, key) => get(key), set: (_, key, value) => (set(key, value), true) });
}
