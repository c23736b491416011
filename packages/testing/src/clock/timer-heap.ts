import { NOT_QUEUED, type VirtualTimer } from './virtual-timer';

function precedes(a: VirtualTimer, b: VirtualTimer): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}

/** A binary min-heap by deadline, then creation. Timers know their place, so removal is O(log n) too. */
export class TimerHeap {
  private readonly items: VirtualTimer[] = [];

  get size(): number {
    return this.items.length;
  }

  peek(): VirtualTimer | undefined {
    return this.items.length > 0 ? this.items[0] : undefined;
  }

  sorted(): VirtualTimer[] {
    return this.items.slice().sort((a, b) => (precedes(a, b) ? -1 : 1));
  }

  push(timer: VirtualTimer): void {
    this.items.push(timer);
    this.siftUp(timer, this.items.length - 1);
  }

  remove(timer: VirtualTimer): void {
    const index = timer.heapIndex;
    if (index === NOT_QUEUED) return;
    timer.heapIndex = NOT_QUEUED;
    const last = this.items.pop()!;
    if (last !== timer) this.siftUp(last, this.sinkHole(index));
  }

  /** Moves the hole at `index` down to a leaf. That takes half the comparisons of sinking a timer. */
  private sinkHole(index: number): number {
    const { items } = this;
    for (let child = 2 * index + 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && precedes(items[child + 1]!, items[child]!)) child++;
      (items[index] = items[child]!).heapIndex = index;
      index = child;
    }
    return index;
  }

  private siftUp(timer: VirtualTimer, index: number): void {
    const { items } = this;
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (!precedes(timer, items[parent]!)) break;
      (items[index] = items[parent]!).heapIndex = index;
      index = parent;
    }
    (items[index] = timer).heapIndex = index;
  }
}
