/** @jest-environment jsdom */
const { Zone } = require('tickzone');

const zone = Zone.root.fork({ name: 'mine' });

function zoneOfListener(add, dispatch) {
  const seen = [];
  zone.run(() => add(() => seen.push(`${Zone.current.name} ${Zone.currentTask?.source}`)));
  dispatch();
  return seen;
}

test("a listener added through Jest's own window.addEventListener is one task of its zone", () => {
  const seen = zoneOfListener(
    (listener) => window.addEventListener('resize', listener),
    () => window.dispatchEvent(new Event('resize')),
  );
  expect(seen).toEqual(['mine Window.addEventListener:resize']);
  expect(window.eventListeners('resize')).toHaveLength(1);
  removeEventListener('resize', window.eventListeners('resize')[0]);
  window.dispatchEvent(new Event('resize'));
  expect(seen).toHaveLength(1);
});

test("Jest still sees that the test listens for a listener's error", () => {
  const error = new Error('from a listener');
  const button = document.createElement('button');
  const heard = jest.fn((event) => event.preventDefault());
  window.addEventListener('error', heard);
  button.addEventListener('click', () => {
    throw error;
  });
  button.click();
  window.removeEventListener('error', heard);
  expect(heard.mock.calls.map(([event]) => event.error)).toEqual([error]);
});

test.each([
  ['Window', () => window, 'resize'],
  ['Document', () => document, 'click'],
  ['HTMLDivElement', () => document.createElement('div'), 'click'],
  ['SVGSVGElement', () => document.createElementNS('http://www.w3.org/2000/svg', 'svg'), 'click'],
  ['XMLHttpRequest', () => new XMLHttpRequest(), 'load'],
  ['FileReader', () => new FileReader(), 'load'],
  ['AbortSignal', () => new AbortController().signal, 'abort'],
])('an on… handler of a %s is a task of its zone, and reads back as itself', (name, create, type) => {
  const target = create();
  const seen = zoneOfListener(
    (handler) => {
      target[`on${type}`] = handler;
      expect(target[`on${type}`]).toBe(handler);
    },
    () => target.dispatchEvent(new Event(type)),
  );
  target[`on${type}`] = null;
  target.dispatchEvent(new Event(type));
  expect(seen).toEqual([`mine ${name}.addEventListener:${type}`]);
  expect(target[`on${type}`]).toBeNull();
});

test('a FileReader calls back in the zone of its handler', async () => {
  const reader = new FileReader();
  const loaded = new Promise((resolve) =>
    zone.run(() => (reader.onload = () => resolve([Zone.current.name, reader.result]))),
  );
  reader.readAsText(new Blob(['text']));
  expect(await loaded).toEqual(['mine', 'text']);
});

test.each([zone, Zone.root])('a MutationObserver made in $name calls back there', async (home) => {
  const element = document.createElement('div');
  const called = new Promise((resolve) => {
    const observer = home.run(() => new MutationObserver(() => resolve(Zone.current)));
    observer.observe(element, { attributes: true });
  });
  Zone.root.fork({ name: 'other' }).run(() => element.setAttribute('id', 'changed'));
  expect(await called).toBe(home);
});
