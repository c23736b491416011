import { ChangeDetectionStrategy, Component, NgZone } from '@angular/core';
import { sleep } from '../support';

@Component({
  template: '<button (click)="save()"></button><p>{{ status }}</p>',
  changeDetection: ChangeDetectionStrategy.Default,
})
export class Saver {
  status = 'idle';
  delay = 1000;
  readonly inAngularZone: boolean[] = [];
  check = async (): Promise<unknown> => 'fine';

  async save(): Promise<void> {
    await this.check();
    this.inAngularZone.push(NgZone.isInAngularZone());
    this.status = 'saving';
    await sleep(this.delay);
    this.inAngularZone.push(NgZone.isInAngularZone());
    this.status = 'saved';
  }
}
