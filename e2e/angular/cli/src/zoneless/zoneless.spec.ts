import { NgZone } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { fakeAsync, flush, tick } from 'tickzone/testing';
import { Editor } from '../app/editor';
import { loadWithRetry } from '../app/flaky-service';
import { Search } from '../app/search';

describe('a component from beforeEach', () => {
  let fixture: ComponentFixture<Editor>;
  const button = (): HTMLElement => fixture.nativeElement.querySelector('button');

  beforeEach(async () => {
    fixture = TestBed.createComponent(Editor);
    await fixture.whenStable();
  });

  it('stays zoneless', () => expect(TestBed.inject(NgZone).run(NgZone.isInAngularZone)).toBe(false));

  it('has its timers, and its rendering, on the clock', fakeAsync(() => {
    button().click();
    tick(899);
    expect(button().textContent).toBe('dirty');
    tick(1);
    expect(button().textContent).toBe('saved');
  }));

  it('must fail: a leak', fakeAsync(() => {
    button().click();
    tick();
  }));

  it('must fail: a leak on real time', async () => {
    button().click();
    await fixture.whenStable();
  });
});

describe('await', () => {
  it('is driven in resource()', fakeAsync(() => {
    const { nativeElement } = TestBed.createComponent(Search);
    tick(299);
    expect(nativeElement.textContent).toBe('loading');
    tick(1);
    expect(nativeElement.textContent).toBe('found cats');
  }));

  it('lets whenStable wait on virtual time', fakeAsync(async () => {
    const start = Date.now();
    const fixture = TestBed.createComponent(Search);
    await fixture.whenStable();
    expect([fixture.nativeElement.textContent, Date.now() - start]).toEqual(['found cats', 300]);
  }));

  it('is driven in a dependency', fakeAsync(() => {
    let result = 'pending';
    loadWithRetry().then((value) => (result = value));
    expect([flush(), result]).toEqual([3000, 'try 3']);
  }));

  it('must fail: a leak after an await', fakeAsync(() => void loadWithRetry()));

  it('must fail: a rejection after an await', fakeAsync(() => {
    void (async () => {
      await null;
      throw new Error('planted after an await');
    })();
  }));
});
