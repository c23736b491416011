// The code in dist/. Rolldown bundles it, since that keeps each class's name and wraps no function to do so.
import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { BROWSER_ENTRIES, ENTRIES, FUNCTION_ENTRIES, RUNTIMES, TOOL_ENTRIES } from './entries.mjs';
import { licencesOf } from './licences.mjs';

const LOADER = 'packages/core/src/host/loader.ts';
const RUNTIME_OF_IMPORT = { '@tickzone/core': 'core', '../runtime': 'harness' };
/** Users install these. Any other package is bundled. */
const DEPENDENCIES = Object.keys(
  JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).dependencies,
);
// In a Jest sandbox every read of a global goes through an interceptor, so the runtimes read these once.
const CACHED_GLOBALS = `const { Array, BigInt, Boolean, Error, Function, Infinity, Map, Math, Number, Object, Proxy, Reflect,
  RegExp, Set, String, Symbol, WeakMap, WeakSet } = globalThis;`;
// Their stacks tell reports where a runtime lies within a user's bundle.
const EXTENT_MARKS = [
  'const firstStatement = new globalThis.Error();\n',
  "(globalThis[Symbol.for('tickzone.extents')] ??= []).push([firstStatement, new Error()]);\n",
];

/** Writes one file. `before` and `after` go around its code, and need not be valid on their own. */
async function bundle({ file, format, sourcemap, before = '', after = '', define, ...input }) {
  const { output } = await build({
    platform: 'neutral',
    resolve: { mainFields: ['main'] },
    tsconfig: 'tsconfig.json',
    transform: { target: 'es2022', define },
    treeshake: { moduleSideEffects: [{ test: /node_modules/, sideEffects: false }] },
    experimental: { attachDebugInfo: 'none' },
    // A warning is a fault: a missing export, for one, would be `undefined` at run time.
    onLog: (level, log, handle) => handle(level === 'warn' ? 'error' : level, log),
    checks: { pluginTimings: false },
    ...input,
    output: {
      file,
      format,
      sourcemap,
      // Debuggers step over these, unless asked not to.
      sourcemapIgnoreList: true,
      exports: 'named',
      generatedCode: { symbols: false },
      comments: false,
      minify: false,
      postBanner: (chunk) => licencesOf(chunk) + before,
      postFooter: after,
      ...input.output,
    },
  });
  return output[0];
}

/** Leaves imports of the runtimes to `locate`, so that no bundle holds a second copy. */
function linkRuntimes(locate) {
  return {
    name: 'link-runtimes',
    resolveId: (id) => RUNTIME_OF_IMPORT[id] && { id: locate(RUNTIME_OF_IMPORT[id]), external: true },
  };
}

/** Makes an entry get each runtime through the loader. `exportsOf` has the names that each runtime exports. */
function linkThroughLoader(exportsOf) {
  return {
    name: 'link-through-loader',
    resolveId(id, importer) {
      if (importer?.startsWith('\0') && id.endsWith('.cjs')) return { id, external: true };
      return RUNTIME_OF_IMPORT[id] && `\0${RUNTIME_OF_IMPORT[id]}`;
    },
    load(id) {
      const name = id.slice(1);
      if (!Object.hasOwn(RUNTIMES, name)) return undefined;
      return [
        `import { load } from ${JSON.stringify(path.resolve(LOADER))};`,
        `const runtime = load('${name}', () => require('./${name}.cjs'));`,
        'const read = (key) => runtime[key];',
        ...exportsOf[name].map((key) => `export const ${key} = /* @__PURE__ */ read('${key}');`),
      ].join('\n');
    },
  };
}

async function exportsOfSource(input) {
  const { output } = await build({
    input,
    external: (id) => /^[^./]/.test(id) && id !== input,
    write: false,
  });
  return output[0].exports;
}

/** The entry `tickzone` names core's modules, but has to take them from the one runtime. */
function takeFromRuntime(names) {
  const entry = path.resolve(ENTRIES.index);
  return {
    name: 'take-from-runtime',
    load: (id) => (id === entry ? `export { ${names.join(', ')} } from '@tickzone/core';` : undefined),
  };
}

/** Writes a runtime as `assignment` of an expression, which evaluates the runtime only if this global has none. */
function bundleRuntime(name, { assignment, marks: [first, last] = ['', ''], ...options }) {
  return bundle({
    input: RUNTIMES[name],
    format: 'cjs',
    sourcemap: true,
    output: { esModule: false, strict: false },
    before: `${assignment} = globalThis[Symbol.for('tickzone.${name}')] ??= (function (globalThis) {
'use strict';
${first}const exports = {};
${CACHED_GLOBALS}`,
    after: `${last}return Object.freeze({ ...exports });\n})(globalThis);`,
    ...options,
  });
}

/** Returns the names that each runtime exports. */
async function buildForNode(indexPlugIn) {
  const hash = createHash('sha256');
  const exportsOf = {};
  for (const name of Object.keys(RUNTIMES)) {
    const { code, exports } = await bundleRuntime(name, {
      file: `dist/${name}.cjs`,
      assignment: 'module.exports',
      external: DEPENDENCIES,
      define: { IS_BROWSER_BUILD: 'false' },
      plugins: [linkRuntimes((runtime) => `./${runtime}.cjs`)],
    });
    hash.update(code);
    exportsOf[name] = exports;
  }
  const define = { BUILD_ID: JSON.stringify(hash.digest('hex').slice(0, 16)), ENTRY: 'module' };
  for (const [name, input] of Object.entries(ENTRIES)) {
    const isFunction = FUNCTION_ENTRIES.includes(name);
    const { exports } = await bundle({
      input,
      file: `dist/${name}.cjs`,
      format: 'cjs',
      platform: 'node',
      sourcemap: TOOL_ENTRIES.includes(name),
      define,
      plugins: [indexPlugIn, linkThroughLoader(exportsOf)],
      output: { esModule: true, strict: true },
      after: isFunction ? 'module.exports = exports.default;\nmodule.exports.default = module.exports;' : '',
    });
    writeFileSync(`dist/${name}.mjs`, `${moduleAround(name, exports)}\n`);
  }
  chmodSync('dist/cli.cjs', 0o755);
  return exportsOf;
}

// Vitest resolves a set-up file as Node would, also for its browser mode. So that file picks the build itself.
// Before 4.1 its runner has to be imported, and only an ES module can wait for that.
const VITEST_MODULE = `import '#vitest';
await globalThis[Symbol.for('tickzone.harness')].reachOldVitest((url) => import(/* @vite-ignore */ url));`;

/** The ES module that passes on what a CommonJS entry exports. */
function moduleAround(name, exports) {
  if (name === 'vitest') return VITEST_MODULE;
  const target = `./${name}.cjs`;
  if (FUNCTION_ENTRIES.includes(name)) return `export { default } from '${target}';`;
  if (exports.length === 0) return `import '${target}';`;
  return `import entry from '${target}';\nexport const { ${exports.join(', ')} } = entry;`;
}

/** Plain ES modules that a page can load as they are. */
async function buildForBrowsers(indexPlugIn, exportsOf) {
  const linkToCore =
    "import * as core from './core.mjs';\nconst require = (id) => (id === 'core' ? core : undefined);\n";
  for (const name of Object.keys(RUNTIMES)) {
    await bundleRuntime(name, {
      file: `dist/browser/${name}.mjs`,
      assignment: `${name === 'core' ? '' : linkToCore}export const { ${exportsOf[name].join(', ')} }`,
      marks: EXTENT_MARKS,
      // @sinonjs/fake-timers is bundled, and evaluated on first use. It does without these.
      external: ['perf_hooks', 'timers', 'timers/promises', 'util'],
      define: { IS_BROWSER_BUILD: 'true' },
      plugins: [linkRuntimes(() => 'core')],
    });
  }
  for (const name of BROWSER_ENTRIES) {
    await bundle({
      input: ENTRIES[name],
      file: `dist/browser/${name}.mjs`,
      format: 'esm',
      plugins: [indexPlugIn, linkRuntimes((runtime) => `./${runtime}.mjs`)],
    });
  }
}

export async function buildBundles() {
  const indexPlugIn = takeFromRuntime(await exportsOfSource(ENTRIES.index));
  await buildForBrowsers(indexPlugIn, await buildForNode(indexPlugIn));
}
