/** @jest-environment jsdom */
const { fakeAsync, waitForAsync } = require('tickzone/testing');
const { rejectionOf } = require('../support/helpers');

function dispatchOn(target, listener) {
  target.addEventListener('ping', listener);
  target.dispatchEvent(new Event('ping'));
}

const WINDOWLESS = {
  'a plain EventTarget': (listener) => dispatchOn(new EventTarget(), listener),
  'a parsed document': (listener) =>
    dispatchOn(new DOMParser().parseFromString('', 'text/html').body, listener),
  'an AbortSignal': (listener) => {
    const controller = new AbortController();
    controller.signal.onabort = listener;
    controller.abort();
  },
  'a FileReader': (listener) => {
    const reader = new FileReader();
    reader.onload = listener;
    reader.readAsText(new Blob(['text']));
    return new Promise((resolve) => (reader.onloadend = resolve));
  },
};

describe.each([
  ['fakeAsync', fakeAsync],
  ['waitForAsync', waitForAsync],
])('%s', (_, harness) => {
  const error = new Error('in a listener');
  const listener = () => {
    throw error;
  };

  test.each(Object.entries(WINDOWLESS))(
    'fails with the error of a listener on %s, which jsdom drops',
    async (_, fire) => {
      expect(await rejectionOf(harness(async () => fire(listener))())).toBe(error);
    },
  );

  test.each([
    ['an element', () => document.createElement('button')],
    ['the document', () => document],
    ['the window', () => window],
  ])("leaves the error of a listener on %s to the page's handler", async (_, target) => {
    const onError = jest.fn((event) => event.preventDefault());
    const controller = new AbortController();
    window.addEventListener('error', onError, { signal: controller.signal });
    const run = harness(() => {
      const emitter = target();
      emitter.addEventListener('ping', listener, { once: true });
      emitter.dispatchEvent(new Event('ping'));
    });
    await run();
    controller.abort();
    expect(onError.mock.calls.map(([event]) => event.error)).toEqual([error]);
  });
});
