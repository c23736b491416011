// The project's own ts-jest, loaded with the first TypeScript file, so that a JavaScript project needs none.
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

// ts-jest would compile `await` away, and TypeScript 6 would not find the types of Jest's globals.
const WITHOUT_TSCONFIG = { target: 'ES2022', esModuleInterop: true, isolatedModules: true };
// In a package of ES modules `nodenext` always emits `import`, which Jest runs only in its ESM mode.
const AS_COMMONJS = {
  module: 'ESNext',
  moduleResolution: 'Bundler',
  esModuleInterop: true,
  verbatimModuleSyntax: false,
};

function findUp(folder, name) {
  const [file, parent] = [path.join(folder, name), path.dirname(folder)];
  if (fs.existsSync(file)) return file;
  return parent === folder ? undefined : findUp(parent, name);
}

/** The compiler options to lay over the project's own, where those cannot work. */
function overridesFor({ rootDir, extensionsToTreatAsEsm }) {
  if (!findUp(rootDir, 'tsconfig.json')) return WITHOUT_TSCONFIG;
  if (vm.SourceTextModule && extensionsToTreatAsEsm.includes('.ts')) return undefined;
  const manifest = findUp(rootDir, 'package.json');
  return manifest && require(manifest).type === 'module' ? AS_COMMONJS : undefined;
}

function locateTsJest(rootDir) {
  try {
    return require.resolve('ts-jest', { paths: [rootDir, __dirname] });
  } catch (cause) {
    const fix = 'Install it with: npm install --save-dev ts-jest typescript@6';
    throw new Error(`preset: 'tickzone' compiles TypeScript with ts-jest, which was not found. ${fix}`, {
      cause,
    });
  }
}

function loadTransformer(config, options) {
  const location = locateTsJest(config.rootDir);
  const tsconfig = overridesFor(config);
  // Before 29.3 only an option of its own keeps ts-jest from checking types. Later versions warn of that option.
  const { version } = require(findUp(path.dirname(location), 'package.json'));
  const skipsChecks = /^29\.[0-2]\./.test(version) && tsconfig?.isolatedModules && { isolatedModules: true };
  return require(location).default.createTransformer({ tsconfig, ...skipsChecks, ...options });
}

exports.createTransformer = (options) => {
  let transformer;
  const delegate = (method) => (source, file, context) => {
    transformer ??= loadTransformer(context.config, options);
    return transformer[method](source, file, context);
  };
  const methods = ['getCacheKey', 'getCacheKeyAsync', 'process', 'processAsync'];
  return Object.fromEntries(methods.map((method) => [method, delegate(method)]));
};
