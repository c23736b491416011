// The same tests under both environments. A project of your own needs only `preset: 'tickzone'`.
module.exports = {
  projects: ['node', 'jsdom'].map((environment) => ({
    preset: 'tickzone',
    displayName: environment,
    testEnvironment: environment,
    rootDir: __dirname,
    // JavaScript stays as it is written, as a package in node_modules does.
    transformIgnorePatterns: ['\\.c?js$'],
  })),
};
