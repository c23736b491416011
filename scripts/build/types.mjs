// The declarations in dist/.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ENTRIES, FUNCTION_ENTRIES } from './entries.mjs';

const require = createRequire(import.meta.url);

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

export function buildTypes() {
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
