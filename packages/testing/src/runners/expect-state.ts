// The only use of the global under which Jest's `expect` keeps what `expect.getState()` returns. `expect` itself is
// no global under `injectGlobals: false`.
interface ExpectState {
  testPath?: string;
  assertionCalls?: number;
  numPassingAsserts?: number;
}

function expectState(): ExpectState {
  const globals = globalThis as Record<symbol, { state?: ExpectState } | undefined>;
  return globals[Symbol.for('$$jest-matchers-object')]?.state ?? {};
}

export function testPath(): string | undefined {
  return expectState().testPath;
}

/** A verdict lets a test's last jobs and short timers run. Their assertions come too late for `expect.assertions`. */
export async function keepingAssertionCounts<T>(judge: () => Promise<T>): Promise<T> {
  const { assertionCalls, numPassingAsserts } = expectState();
  const verdict = await judge();
  Object.assign(expectState(), { assertionCalls, numPassingAsserts });
  return verdict;
}
