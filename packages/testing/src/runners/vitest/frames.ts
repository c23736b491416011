// Which frames are Vitest's.
import { host, nodeHost } from '@tickzone/core';
import { inPackages } from '../../reports/frames';
import { TestRunner, vitestExports } from './internals';

// Not the rest of Vitest, whose `expect(fn).toThrow()` and `vi.fn(fn)` call a function for the user.
const TEST_CALLER =
  /[\\/]node_modules[\\/](?:@vitest[\\/]runner[\\/]|vitest[\\/](?!.*[\\/](?:index|spy)\.[^\\/]+$))/;
const IN_BROWSER = /\/__vitest(?:_browser)?__\/|\/deps\/@?vitest[._]/;

const isInPackage = inPackages('vitest|@vitest|vite|vite-node|tinypool|tinyspy');

/** The file from which `call` calls back, without its query. */
function fileCalledFrom(call: (callback: () => void) => void): string[] {
  let files: string[] = [];
  call(function callback() {
    files = host.callerFiles(callback, 1);
  });
  return files.filter(Boolean).map((file) => file.replace(/\?.*/, ''));
}

/** One of the files of the Vitest that runs these tests. A project may have several. */
export function fileOfVitest(): string {
  return fileCalledFrom(vitestExports!.vi.hoisted)[0]!;
}

// For a browser, Vite bundles Vitest 5 into chunks whose names tell nothing.
const isBundled = !nodeHost && TestRunner !== undefined;
const runnerFiles = isBundled
  ? fileCalledFrom((callback) => TestRunner!.createChainable([], callback)())
  : [];
const ownFiles = isBundled ? [...runnerFiles, ...fileCalledFrom(vitestExports!.vi.hoisted)] : [];

export function isVitestFrame(frame: string): boolean {
  return isInPackage(frame) || IN_BROWSER.test(frame) || ownFiles.some((file) => frame.includes(file));
}

export function callsTests(frame: string): boolean {
  return TEST_CALLER.test(frame) || runnerFiles.some((file) => frame.includes(file));
}
