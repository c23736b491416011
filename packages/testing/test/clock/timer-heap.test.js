const fc = require('fast-check');
const { TimerHeap } = require('../../src/clock/timer-heap');
const { NOT_QUEUED } = require('../../src/clock/virtual-timer');

const timer = (due, order) => ({ due, order, heapIndex: NOT_QUEUED });
const byDeadline = (a, b) => a.due - b.due || a.order - b.order;

function drain(heap) {
  const timers = [];
  for (let first = heap.peek(); first; first = heap.peek()) {
    timers.push(first);
    heap.remove(first);
  }
  return timers;
}

test('gives timers by deadline, and equal deadlines by order', () => {
  const heap = new TimerHeap();
  const [late, second, first] = [timer(9, 0), timer(5, 2), timer(5, 1)];
  for (const each of [late, second, first]) heap.push(each);
  expect(drain(heap)).toEqual([first, second, late]);
});

test('removing a timer twice removes no other', () => {
  const heap = new TimerHeap();
  const [gone, kept] = [timer(1, 0), timer(2, 1)];
  heap.push(gone);
  heap.push(kept);
  heap.remove(gone);
  heap.remove(gone);
  expect([heap.size, heap.all()]).toEqual([1, [kept]]);
});

test('agrees with a sorted list under any pushes and removals', () => {
  const step = fc.record({ pushes: fc.nat(2).map(Boolean), number: fc.nat(30) });
  const agrees = (steps) => {
    const heap = new TimerHeap();
    const list = [];
    steps.forEach(({ pushes, number }, order) => {
      if (pushes) {
        list.push(timer(number, order));
        heap.push(list.at(-1));
      } else if (list.length > 0) heap.remove(list.splice(number % list.length, 1)[0]);
      expect(heap.peek()).toBe(list.sort(byDeadline)[0]);
    });
    expect(drain(heap)).toEqual(list);
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 120, size: 'max' }), agrees), { seed: 1, numRuns: 40 });
});
