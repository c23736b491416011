// Tests load the built package by its own name, untransformed, so native `await` stays native.
const shared = { transform: {}, modulePathIgnorePatterns: ['<rootDir>/.*\\.tmp/'] };
// A unit test may also require one source file. That gets the core which the rest of the test has.
const inProcess = {
  ...shared,
  transform: { '/src/.*\\.ts$': '<rootDir>/scripts/transform-source.js' },
  moduleNameMapper: { '^@tickzone/core$': '<rootDir>/dist/core.cjs' },
  globalSetup: '<rootDir>/scripts/build-if-stale.js',
  dependencyExtractor: '<rootDir>/scripts/extract-dependencies.js',
};
const endToEnd = { ...shared, globalSetup: '<rootDir>/e2e/support/install-packed.js' };

module.exports = {
  testTimeout: 120_000,
  // Many tests only wait for a child process.
  maxWorkers: '100%',
  projects: [
    { ...inProcess, displayName: 'core', testMatch: ['<rootDir>/packages/core/test/**/*.test.js'] },
    {
      ...inProcess,
      displayName: 'testing',
      testMatch: ['<rootDir>/packages/testing/test/**/*.test.js'],
      setupFiles: ['<rootDir>/dist/jest.cjs'],
    },
    { ...endToEnd, displayName: 'e2e', testMatch: ['<rootDir>/e2e/*/*.test.js'] },
    // These need a browser, the registry or minutes, so only `npm run test:slow` runs them.
    { ...endToEnd, displayName: 'slow', testMatch: ['<rootDir>/e2e/*/*.slow.js'] },
  ],
};
