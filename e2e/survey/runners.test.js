const { MOCHA, NODE_TEST, expectSurveyToWork, jestFiles } = require('./support');

test.each([
  ["Jest's workers", ['jest', '--maxWorkers=2', '--no-cache'], jestFiles()],
  ['node:test', [...NODE_TEST, 'busy.spec.cjs', 'cart.spec.cjs', 'feed.spec.cjs']],
])(
  'the survey finds leaks and sleeps under %s, and its suggestion makes the suite pass',
  async (_runner, command, files = {}) => {
    await expectSurveyToWork(command, files);
  },
);

test('under Mocha too, where the suggestion excuses no other line', async () => {
  const project = await expectSurveyToWork(MOCHA);
  project.write({ 'new.spec.cjs': "it('leaks', () => void setTimeout(() => {}, 70_000));" });
  const { status, output } = await project.run(MOCHA);
  expect(output).toContain('setTimeout 70000 ms');
  expect(status).toBe(1);
});
