import { engine, Zone } from '@tickzone/core';
import { STACK_BUDGET } from '../base/limits';
import { Origin } from '../reports/origin';
import type { Work } from '../reports/work-list';

const active = new Set<OpenPromises>();

function notify(source: string, isOpen: () => boolean): void {
  for (const log of active) log.note(source, isOpen);
}

/** Remembers where a waiting test made and awaited promises, so that a stall or a timeout can name a line. */
export class OpenPromises {
  private readonly seen: (Work & { isOpen(): boolean })[] = [];

  constructor(
    private readonly owns: (zone: Zone) => boolean,
    private readonly unlimited: boolean,
  ) {}

  start(): this {
    active.add(this);
    engine.watchPromiseWaits(notify);
    return this;
  }

  stop(): void {
    active.delete(this);
    if (active.size === 0) engine.watchPromiseWaits(undefined);
  }

  note(source: string, isOpen: () => boolean): void {
    if (!this.owns(Zone.current)) return;
    this.seen.push({ source, isOpen, origin: new Origin() });
    if (this.seen.length >= STACK_BUDGET.promises && !this.unlimited) this.stop();
  }

  /** Those that are still open and come from the user's code, latest first. */
  list(): Work[] {
    return this.seen.filter((wait) => wait.isOpen() && wait.origin!.blame.length > 0).reverse();
  }
}
