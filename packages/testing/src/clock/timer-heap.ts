import { NOT_QUEUED, type VirtualTimer } from './virtual-timer';

// Four children a node halve the depth, and their deadlines share a cache line.
const BRANCHES = 4;

/** A min-heap by deadline, then creation. Timers know their place, so removal is O(log n) too. */
export class TimerHeap {
  size = 0;
  // Slots past `size` are kept, because shrinking an array to nothing and back is slow.
  private readonly timers: (VirtualTimer | undefined)[] = [];
  /** Each timer's deadline at its index, so that comparing reads no timer. */
  private readonly dues: number[] = [];

  peek(): VirtualTimer | undefined {
    return this.size > 0 ? this.timers[0] : undefined;
  }

  /** In no order. */
  all(): VirtualTimer[] {
    return this.timers.slice(0, this.size) as VirtualTimer[];
  }

  push(timer: VirtualTimer): void {
    this.siftUp(timer, this.size++);
  }

  remove(timer: VirtualTimer): void {
    const index = timer.heapIndex;
    if (index === NOT_QUEUED) return;
    timer.heapIndex = NOT_QUEUED;
    const last = this.timers[--this.size]!;
    this.timers[this.size] = undefined;
    if (last !== timer) this.siftUp(last, this.sinkHole(index));
  }

  /** Moves the hole at `index` down to a leaf. That takes fewer comparisons than sinking a timer. */
  private sinkHole(index: number): number {
    const { timers, dues, size } = this;
    for (let first = BRANCHES * index + 1; first < size; first = BRANCHES * index + 1) {
      const end = first + BRANCHES < size ? first + BRANCHES : size;
      let least = first;
      for (let child = first + 1; child < end; child++) {
        const gap = dues[child]! - dues[least]!;
        if (gap < 0 || (gap === 0 && timers[child]!.order < timers[least]!.order)) least = child;
      }
      dues[index] = dues[least]!;
      (timers[index] = timers[least]!).heapIndex = index;
      index = least;
    }
    return index;
  }

  private siftUp(timer: VirtualTimer, index: number): void {
    const { timers, dues } = this;
    const { due } = timer;
    while (index > 0) {
      const parent = ((index - 1) / BRANCHES) | 0;
      if (due > dues[parent]! || (due === dues[parent] && timer.order >= timers[parent]!.order)) break;
      dues[index] = dues[parent]!;
      (timers[index] = timers[parent]!).heapIndex = index;
      index = parent;
    }
    dues[index] = due;
    (timers[index] = timer).heapIndex = index;
  }
}
