// Builds dist/ from both workspace packages. With --no-types it keeps the last declarations, which take longest.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildBundles } from './build/bundles.mjs';
import { buildTypes } from './build/types.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const withTypes = !process.argv.includes('--no-types');
if (withTypes) rmSync('dist', { recursive: true, force: true });
await buildBundles();
if (withTypes) buildTypes();
