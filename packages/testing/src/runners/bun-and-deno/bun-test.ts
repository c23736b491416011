// `bun test`. It runs every file in one global.
import { nodeHost } from '@tickzone/core';
import type { Placing, SourceFile } from '../../settings/configure';
import { abortSign, activeRunner, runWith, type Runner } from '../../scopes/runner';
import { orderByLine } from './line-order';
import { callAndShowErrors } from './outcome';

interface BunTest {
  onTestFinished(callback: () => void): void;
}

function bunTest(): BunTest {
  return nodeHost!.realProcess.getBuiltinModule('bun:test') as BunTest;
}

/** Bun tells only by its choice of refusal. */
function phase(): 'no runner' | 'preloading' | 'declaring' | 'running' {
  try {
    bunTest().onTestFinished(() => {});
  } catch (error) {
    const { message } = error as Error;
    if (message.includes('outside of the test runner')) return 'no runner';
    if (message.includes('in preload')) return 'preloading';
    if (message.includes('outside of a test')) return 'declaring';
  }
  return 'running';
}

const runner: Runner = {
  name: 'bun',
  isFrame: (frame) => /(?:^|[\s(])(?:bun|internal|native):/.test(frame),
  // It calls tests from native code, which leaves no frame.
  callsTests: (frame) => /^(?:node:test)?$/.test(frame),
  // Its `node:test` passes a context first.
  passesDone: ({ args }) =>
    (args.at(-1) as () => void).name === 'bound done' || abortSign(args[0]) !== undefined,
  call: callAndShowErrors,
  timeoutSign() {
    let hasEnded = false;
    try {
      bunTest().onTestFinished(() => void (hasEnded = true));
    } catch {
      // Among concurrent tests it cannot tell which is meant.
      return undefined;
    }
    return () => hasEnded;
  },
};

function testFile(path: string): SourceFile & { path: string } {
  const file = { path, holdsFor: (other: unknown): boolean => other === file };
  return file;
}

/** Keeps a `configure` to its file, and to the tests below it. */
function scopeConfiguration(Bun: { readonly main: string }): Placing {
  let file: (SourceFile & { path: string }) | undefined;
  const currentFile = (): typeof file => {
    if (file?.path !== Bun.main && phase() !== 'preloading') file = testFile(Bun.main);
    return file;
  };
  const byLine = orderByLine(
    () => currentFile()?.path,
    () => phase() === 'running',
  );
  return { ...byLine, sourceFile: currentFile };
}

export const BUN_TEST = nodeHost?.name === 'bun' && phase() !== 'no runner' ? runner : undefined;

export function joinBunTest(): void {
  if (!BUN_TEST || activeRunner()) return;
  const { Bun } = globalThis as unknown as { Bun: { main: string } };
  runWith({ ...BUN_TEST, ...scopeConfiguration(Bun), testFile: () => Bun.main });
}
