/** The engine's notices of each promise: made, settled, and before and after each of its jobs. */
export interface PromiseHooks {
  init(promise: Promise<unknown>, parent: Promise<unknown> | undefined): void;
  settled(promise: Promise<unknown>): void;
  before(promise: Promise<unknown>): void;
  after(promise: Promise<unknown>): void;
}

/** A value that the engine itself carries across each `await`, and the host to its callbacks. */
export interface Carrier<Value> {
  get(): Value | undefined;
  set(value: Value | undefined): void;
}

/** What a JavaScript runtime offers. Its functions are the host's own, whatever is patched or faked later. */
export interface Runtime {
  readonly timers: Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>;
  readonly performance: Performance;
  /** Calls back from a fresh macrotask. */
  nextMacrotask(callback: () => void): void;
  /** Calls back once the microtasks have run, and before any timer. */
  nextTick?(callback: () => void): void;
  /** Runs the engine's queues on the spot. Inside a microtask it may run nothing, silently. */
  drain?(): void;
  /** Whether uncaught errors and unhandled rejections arrive as events on the global. */
  readonly reportsByEvents?: true;
  createCarrier?<Value>(): Carrier<Value>;
  /** Returns a function that takes the hooks off. */
  hookPromises?(hooks: PromiseHooks): () => void;
}
