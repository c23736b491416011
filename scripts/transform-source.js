// Lets a unit test `require` one TypeScript source file. Only the types are taken out, so `await` stays native.
const { transformSync } = require('esbuild');
const { compilerOptions } = require('../tsconfig.base.json');

exports.process = (source, sourcefile) =>
  transformSync(source, {
    sourcefile,
    loader: 'ts',
    format: 'cjs',
    target: 'es2022',
    sourcemap: 'inline',
    tsconfigRaw: { compilerOptions },
  });
