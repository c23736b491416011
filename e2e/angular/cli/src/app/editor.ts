import { ChangeDetectionStrategy, Component, signal } from '@angular/core';

/** Saves 900 ms after a click. */
@Component({
  selector: 'app-editor',
  template: `<button (click)="startAutosave()">{{ state() }}</button>
    <p>{{ saves }}</p>`,
  changeDetection: ChangeDetectionStrategy.Eager,
})
export class Editor {
  readonly state = signal('clean');
  /** No signal, so only zone change detection notices when it changes alone. */
  saves = 0;

  startAutosave(): void {
    this.state.set('dirty');
    setTimeout(() => this.state.set('saved'), 900);
  }
}
