module.exports = {
  // With no tsconfig named, ts-jest takes the project's own.
  transform: { '^.+\\.[cm]?tsx?$': ['ts-jest', {}] },
  setupFiles: [require.resolve('./dist/jest.cjs')],
};
