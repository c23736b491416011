import { Component, resource, signal } from '@angular/core';

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Shows a reply that takes 300 ms. */
@Component({ selector: 'app-search', template: `{{ reply.value() ?? 'loading' }}` })
export class Search {
  readonly query = signal('cats');
  readonly reply = resource({
    params: this.query,
    async loader({ params }) {
      await sleep(100);
      await sleep(200);
      return `found ${params}`;
    },
  });
}
