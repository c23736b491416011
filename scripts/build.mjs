// Builds dist/ from both workspace packages. Pass --no-types to skip the declarations, which take longest.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const require = createRequire(import.meta.url);

// All state lives in these two. Each is evaluated once per global, however often and in whichever format it loads.
const RUNTIMES = { core: 'packages/core/src/runtime.ts', harness: 'packages/testing/src/runtime.ts' };
const LOADER = './packages/core/src/host/loader.ts';
const ENTRY_FOLDER = 'packages/testing/src/entries';
const ENTRIES = {
  index: 'packages/core/src/entry.ts',
  ...Object.fromEntries(
    readdirSync(ENTRY_FOLDER).map((file) => [path.basename(file, '.ts'), `${ENTRY_FOLDER}/${file}`]),
  ),
};
const BROWSER_ENTRIES = ['index', 'testing', 'compat', 'vitest', 'jasmine'].filter((name) => name in ENTRIES);
// Each of these is one function, for `require` as for a default import.
const FUNCTION_ENTRIES = ['vite'];
// In a Jest sandbox every read of a global goes through an interceptor, so the runtimes read these once.
const CACHED_GLOBALS = `const { Array, BigInt, Boolean, Error, Function, Infinity, Map, Math, Number, Object, Proxy, Reflect,
  RegExp, Set, String, Symbol, WeakMap, WeakSet } = globalThis;`;
// Their stacks tell reports where a runtime lies within a user's bundle.
const EXTENT_MARKS = [
  'const firstStatement = new globalThis.Error();\n',
  "(globalThis[Symbol.for('tickzone.extents')] ??= []).push([firstStatement, new Error()]);\n",
];

const common = {
  bundle: true,
  target: 'es2022',
  platform: 'neutral',
  mainFields: ['main'],
  logLevel: 'warning',
};

/** Leaves imports of the runtimes to `locate`, so that no bundle holds a second copy. */
function linkRuntimes(locate) {
  return {
    name: 'link-runtimes',
    setup(builder) {
      builder.onResolve({ filter: /^@tickzone\/core$/ }, () => ({ path: locate('core'), external: true }));
      builder.onResolve({ filter: /^\.\.\/runtime$/ }, () => ({ path: locate('harness'), external: true }));
    },
  };
}

/** Makes an entry get each runtime through the loader. */
const linkThroughLoader = {
  name: 'link-through-loader',
  setup(builder) {
    builder.onResolve({ filter: /^@tickzone\/core$/ }, () => ({ path: 'core', namespace: 'runtime' }));
    builder.onResolve({ filter: /^\.\.\/runtime$/ }, () => ({ path: 'harness', namespace: 'runtime' }));
    builder.onResolve({ filter: /\.cjs$/ }, ({ path }) => ({ path, external: true }));
    // An ES module needs none of the helpers for CommonJS, which Jest would compile and run for each test file.
    builder.onLoad({ filter: /./, namespace: 'runtime' }, async ({ path: name }) => ({
      contents: [
        `import { load } from '${LOADER}';`,
        `const runtime = load('${name}', () => require('./${name}.cjs'));`,
        'const read = (key) => runtime[key];',
        ...(await exportsOf(RUNTIMES[name])).map(
          (key) => `export const ${key} = /* @__PURE__ */ read('${key}');`,
        ),
      ].join('\n'),
      resolveDir: '.',
    }));
  },
};

async function exportsOf(entryPoint) {
  const options = { ...common, entryPoints: [entryPoint], format: 'esm', packages: 'external' };
  const { metafile } = await build({ ...options, write: false, metafile: true, logLevel: 'silent' });
  return Object.values(metafile.outputs)[0].exports;
}

/** An entry as esbuild's input. That of core names its modules, but has to take them from the one runtime. */
async function entryInput(name) {
  if (name !== 'index') return { entryPoints: [ENTRIES[name]] };
  return { stdin: { contents: `export { ${await exportsOf(ENTRIES[name])} } from '@tickzone/core';` } };
}

/** esbuild renames a class that refers to itself. Its `keepNames` would wrap every closure on the hot paths too. */
function withRealClassNames(code) {
  const names = [...code.matchAll(/^var (\w+) = class _\1\b/gm)].map(([, name]) => name);
  return code.replace(new RegExp(String.raw`(?<![\w$.'"])_(${names.join('|')})\b`, 'g'), '$1');
}

/** An expression for the runtime's exports, which evaluates the runtime only if this global has none. */
async function runtimeExpression(name, options, [before, after] = ['', '']) {
  const { outputFiles } = await build({
    ...common,
    ...options,
    entryPoints: [RUNTIMES[name]],
    format: 'cjs',
    write: false,
  });
  const body = `${before}const module = {};\n${CACHED_GLOBALS}\n${withRealClassNames(outputFiles[0].text)}\n${after}return Object.freeze({ ...module.exports });`;
  return `globalThis[Symbol.for('tickzone.${name}')] ??= (function (globalThis) {\n'use strict';\n${body}\n})(globalThis)`;
}

async function buildForNode() {
  const options = { packages: 'external', plugins: [linkRuntimes((name) => `./${name}.cjs`)] };
  const hash = createHash('sha256');
  for (const name of Object.keys(RUNTIMES)) {
    const code = `module.exports = ${await runtimeExpression(name, options)};\n`;
    hash.update(code);
    writeFileSync(`dist/${name}.cjs`, code);
  }
  const define = { BUILD_ID: JSON.stringify(hash.digest('hex').slice(0, 16)), ENTRY: 'module' };
  const forNode = { ...common, packages: 'external', platform: 'node', plugins: [linkThroughLoader], define };
  for (const [name, source] of Object.entries(ENTRIES)) {
    const outfile = `dist/${name}.cjs`;
    if (FUNCTION_ENTRIES.includes(name)) {
      const js = 'module.exports = module.exports.default;\nmodule.exports.default = module.exports;';
      await build({ ...forNode, entryPoints: [source], outfile, footer: { js } });
      writeFileSync(`dist/${name}.mjs`, `export { default } from './${name}.cjs';\n`);
      continue;
    }
    await build({ ...forNode, ...(await entryInput(name)), outfile });
    const names = (await exportsOf(source)).join(', ');
    // Vitest resolves a set-up file as Node would, also for its browser mode. So that file picks the build itself.
    const target = name === 'vitest' ? '#vitest' : `./${name}.cjs`;
    const wrapper = names
      ? `import entry from '${target}';\nexport const { ${names} } = entry;`
      : `import '${target}';`;
    writeFileSync(`dist/${name}.mjs`, `${wrapper}\n`);
  }
}

/** The notices of @sinonjs/fake-timers and of the packages that it needs, as a comment. */
function bundledLicences() {
  let from = require;
  const notices = ['@sinonjs/fake-timers', '@sinonjs/commons', 'type-detect'].map((name) => {
    const licence = from.resolve(`${name}/LICENSE`);
    from = createRequire(licence);
    return `${name}\n\n${readFileSync(licence, 'utf8').trim()}`;
  });
  return `/*! This file includes these packages.\n\n${notices.join('\n\n')}\n*/\n`;
}

/** Plain ES modules that a page can load as they are. */
async function buildForBrowsers() {
  for (const [name, source] of Object.entries(RUNTIMES)) {
    const runtime = await runtimeExpression(
      name,
      {
        // @sinonjs/fake-timers is bundled, and evaluated on first use. It does without these.
        external: ['perf_hooks', 'timers', 'timers/promises', 'util'],
        plugins: [linkRuntimes(() => 'core')],
      },
      EXTENT_MARKS,
    );
    const link =
      name === 'core'
        ? ''
        : `${bundledLicences()}import * as core from './core.mjs';\nconst require = (id) => (id === 'core' ? core : undefined);\n`;
    const names = (await exportsOf(source)).join(', ');
    writeFileSync(`dist/browser/${name}.mjs`, `${link}export const { ${names} } = (${runtime});\n`);
  }
  for (const name of BROWSER_ENTRIES) {
    const plugins = [linkRuntimes((runtime) => `./${runtime}.mjs`)];
    await build({
      ...common,
      plugins,
      format: 'esm',
      ...(await entryInput(name)),
      outfile: `dist/browser/${name}.mjs`,
    });
  }
}

const typesOf = (source) => source.replace(/^packages(.*)\.ts$/, 'types$1');

/** Deletes the declarations that no entry leads to. */
function pruneTypes() {
  const reached = new Set(
    Object.values(ENTRIES).map((source) => path.join('dist', `${typesOf(source)}.d.ts`)),
  );
  for (const file of reached) {
    for (const [, target] of readFileSync(file, 'utf8').matchAll(/(?:from|import) ?\(?['"](\.[^'"]*)['"]/g)) {
      const base = path.join(path.dirname(file), target);
      reached.add(existsSync(`${base}.d.ts`) ? `${base}.d.ts` : path.join(base, 'index.d.ts'));
    }
  }
  for (const name of readdirSync('dist/types', { recursive: true })) {
    const file = path.join('dist/types', name);
    if (name.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
  }
}

function buildTypes() {
  const flags = [
    '--project',
    'tsconfig.json',
    '--declaration',
    '--emitDeclarationOnly',
    '--outDir',
    'dist/types',
  ];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], { stdio: 'inherit' });
  // Users get only what is public of core, which keeps Node's types out of their projects.
  for (const file of readdirSync('dist/types/testing', { recursive: true }).filter((name) =>
    name.endsWith('.d.ts'),
  )) {
    const location = path.join('dist/types/testing', file);
    const core = path.relative(path.dirname(location), 'dist/types/core/src/entry').replaceAll(path.sep, '/');
    writeFileSync(location, readFileSync(location, 'utf8').replaceAll('@tickzone/core', core));
  }
  pruneTypes();
  for (const [name, source] of Object.entries(ENTRIES)) {
    const types = `'./${typesOf(source)}.js'`;
    const isFunction = FUNCTION_ENTRIES.includes(name);
    const asFunction = [
      `import entry = require(${types});`,
      // An editor reads the comment of what is exported.
      /\/\*\*[^]*?\*\//.exec(readFileSync(source, 'utf8'))?.[0],
      'declare const main: typeof entry.default & { default: typeof entry.default };',
      'export = main;',
    ].join('\n');
    const all = `export * from ${types};`;
    writeFileSync(`dist/${name}.d.cts`, `${isFunction ? asFunction : all}\n`);
    writeFileSync(`dist/${name}.d.mts`, `${isFunction ? `export { default } from './${name}.cjs';` : all}\n`);
  }
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/browser', { recursive: true });
await Promise.all([buildForNode(), buildForBrowsers()]);
if (!process.argv.includes('--no-types')) buildTypes();
