const { JAVASCRIPT, SLEEP, runPreset, typeScript } = require('./preset-project');

const NODE_NEXT = { module: 'nodenext', isolatedModules: true };
const ESM_MODE = {
  type: 'module',
  nodeArgs: ['--experimental-vm-modules'],
  config: { extensionsToTreatAsEsm: ['.ts'] },
};

test.each([
  ['no tsconfig', typeScript('./sleep')],
  ['no tsconfig, under Jest 29', typeScript('./sleep.js'), { home: 'jest29' }],
  ['module: nodenext', typeScript('./sleep.js', NODE_NEXT)],
  ['module: nodenext and type checks', typeScript('./sleep.js', { module: 'nodenext' })],
  [
    '"type": "module"',
    typeScript('./sleep.js', { ...NODE_NEXT, verbatimModuleSyntax: true }),
    { type: 'module' },
  ],
  ['"type": "module" and type checks', typeScript('./sleep.js', { module: 'nodenext' }), { type: 'module' }],
  ['"type": "module" in ESM mode', typeScript('./sleep.js', NODE_NEXT), ESM_MODE],
  ['JavaScript alone, and no ts-jest', JAVASCRIPT, { without: ['ts-jest', 'typescript'] }],
])('the preset works with %s', async (_, files, options = {}) => {
  const { output } = await runPreset(files, options);
  expect(output).toContain('2 passed, 2 total');
  expect(output).not.toContain('DeprecationWarning');
});

test("the preset compiles with the user's own tsconfig", async () => {
  const files = typeScript('./sleep', { module: 'commonjs', noUnusedLocals: true });
  const { output } = await runPreset({ ...files, 'sleep.ts': `${SLEEP}\nconst unused = 1;` });
  expect(output).toContain("'unused' is declared but its value is never read");
});

test("the preset runs the user's setupFiles after its own, and jest.mock is still hoisted", async () => {
  const files = {
    'set-up.js': 'globalThis.zoneAtSetUp = Zone.current.name;',
    'real.js': "module.exports = 'real';",
    'b.test.js': `const value = require('./real');
      jest.mock('./real', () => 'mocked');
      test('set up', () => expect([zoneAtSetUp, value]).toEqual(['<root>', 'mocked']));`,
  };
  const { output } = await runPreset(
    { ...JAVASCRIPT, ...files },
    { config: { setupFiles: ['./set-up.js'] } },
  );
  expect(output).toContain('3 passed, 3 total');
});

test('the preset says what to install for TypeScript', async () => {
  const { output } = await runPreset(typeScript('./sleep'), { without: ['ts-jest'] });
  expect(output).toContain('npm install --save-dev ts-jest');
  expect(output).not.toContain('DeprecationWarning');
});
