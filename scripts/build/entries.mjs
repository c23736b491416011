// What the package is built from. Paths start at the repository's root.
import { readdirSync } from 'node:fs';
import path from 'node:path';

/** All state lives in these two. Each is evaluated once per global, however often and in whichever format it loads. */
export const RUNTIMES = { core: 'packages/core/src/runtime.ts', harness: 'packages/testing/src/runtime.ts' };

const ENTRY_FOLDER = 'packages/testing/src/entries';
const entryFiles = readdirSync(new URL(`../../${ENTRY_FOLDER}`, import.meta.url));

export const ENTRIES = {
  index: 'packages/core/src/entry.ts',
  ...Object.fromEntries(entryFiles.map((file) => [path.basename(file, '.ts'), `${ENTRY_FOLDER}/${file}`])),
};
export const BROWSER_ENTRIES = ['index', 'testing', 'compat', 'vitest', 'jasmine'];
/** Each of these is one function, for `require` as for a default import. */
export const FUNCTION_ENTRIES = ['vite'];
/** These hold code of their own, and so get a source map. The others only call a runtime. */
export const TOOL_ENTRIES = ['cli', 'vite'];
