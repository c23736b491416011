import { ComponentHarness } from '@angular/cdk/testing';

export class ButtonHarness extends ComponentHarness {
  static readonly hostSelector = 'button';

  click(): Promise<void> {
    return this.host().then((host) => host.click());
  }

  text(): Promise<string> {
    return this.host().then((host) => host.text());
  }

  settle(): Promise<void> {
    return this.waitForTasksOutsideAngular();
  }
}
