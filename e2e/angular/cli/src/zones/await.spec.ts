// Under Vitest, the awaits of Angular and of p-retry are native. Under Karma the builder compiles them away.
import { fakeAsync, flushMicrotasks, TestBed, tick } from '@angular/core/testing';
import { loadWithRetry } from '../app/flaky-service';
import { Search } from '../app/search';

describe('await', () => {
  it('is driven in resource()', fakeAsync(() => {
    const fixture = TestBed.createComponent(Search);
    fixture.autoDetectChanges();
    tick(299);
    expect(fixture.nativeElement.textContent).toBe('loading');
    tick(1);
    expect(fixture.nativeElement.textContent).toBe('found cats');
  }));

  it('is driven in a dependency', fakeAsync(() => {
    let result = 'pending';
    loadWithRetry().then((value) => (result = value));
    tick(2999);
    expect(result).toBe('pending');
    tick(1);
    expect(result).toBe('try 3');
  }));

  it('must fail: a leak after an await', fakeAsync(() => void loadWithRetry(), { flush: false }));

  it('must fail: a rejection after an await', fakeAsync(() => {
    void (async () => {
      await null;
      throw new Error('planted after an await');
    })();
    flushMicrotasks();
  }));
});
