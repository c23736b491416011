const { runJest } = require('../support/run');

const SPEC = `
const { render } = require('@testing-library/react');
const { createElement, useEffect, useState } = require('react');
function Toast() {
  const [text, setText] = useState('shown');
  useEffect(() => {
    const timer = setTimeout(setText, 5, 'hidden');
    return () => clearTimeout(timer);
  }, []);
  return text;
}
test('is slow', () => {
  const { container } = render(createElement(Toast));
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  expect(container.textContent).toBe('shown');
});`;

test("no timer fires between a slow React test and Testing Library's unmount", async () => {
  const config = { setupFiles: ['tickzone/jest'], testEnvironment: 'jsdom' };
  const { status, output } = await runJest('libraries', { files: { 'a.spec.js': SPEC }, config });
  expect({ status, output }).toEqual({ status: 0, output: expect.not.stringContaining('console.') });
});
