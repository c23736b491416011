exports.transform = {
  // `useESM` applies only to the files that Jest loads as ES modules.
  '^.+\\.[cm]?tsx?$': [require.resolve('./preset/ts-jest.js'), { useESM: true }],
  // Jest's default, which it drops as soon as any transform is set.
  '^.+\\.jsx?$': 'babel-jest',
};
exports.resolver = require.resolve('./preset/resolver.js');
exports.setupFiles = [require.resolve('./dist/jest.cjs')];
