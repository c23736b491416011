// These specs know nothing of Tickzone, and have the same outcomes on zone.js.
import { NgZone, provideZoneChangeDetection, provideZonelessChangeDetection } from '@angular/core';
import { ComponentFixture, fakeAsync, TestBed, tick, waitForAsync } from '@angular/core/testing';
import { Editor } from '../app/editor';

describe('a component from beforeEach', () => {
  let fixture: ComponentFixture<Editor>;
  let zone: NgZone;
  const text = (selector: string): string => fixture.nativeElement.querySelector(selector).textContent;
  const click = (): void => fixture.nativeElement.querySelector('button').click();

  beforeEach(() => {
    fixture = TestBed.createComponent(Editor);
    zone = TestBed.inject(NgZone);
    fixture.autoDetectChanges();
  });

  it('has its timers on the clock', fakeAsync(() => {
    click();
    tick(899);
    expect(text('button')).toBe('dirty');
    tick(1);
    expect(text('button')).toBe('saved');
  }));

  it('is checked after each task of its NgZone', fakeAsync(() => {
    zone.run(() => setTimeout(() => fixture.componentInstance.saves++, 60_000));
    tick(60_000);
    expect(text('p')).toBe('1');
  }));

  it('is not checked after a task outside its NgZone', fakeAsync(() => {
    zone.runOutsideAngular(() => setTimeout(() => fixture.componentInstance.saves++, 10));
    tick(10);
    expect([fixture.componentInstance.saves, text('p')]).toEqual([1, '0']);
  }));

  it('is stable only once the timers of its NgZone have run', async () => {
    zone.run(() => setTimeout(() => fixture.componentInstance.saves++, 30));
    expect(fixture.isStable()).toBe(false);
    await fixture.whenStable();
    expect(text('p')).toBe('1');
  });

  describe('after waitForAsync in a hook', () => {
    beforeEach(waitForAsync(() => zone.run(() => setTimeout(() => fixture.componentInstance.saves++, 20))));
    it('has done its work', () => expect(text('p')).toBe('1'));
  });

  it('must fail: a leak', fakeAsync(click, { flush: false }));

  it('must fail: an error in a timer', fakeAsync(() => {
    zone.runOutsideAngular(() =>
      setTimeout(() => {
        throw new Error('planted in a timer');
      }, 10),
    );
    tick(10);
  }));

  it('must fail: an error in real work', waitForAsync(() => {
    setTimeout(() => {
      throw new Error('planted in real work');
    }, 10);
  }));
});

describe("a test's own choice of change detection", () => {
  async function countChecksAfterTask(): Promise<number> {
    const fixture = TestBed.createComponent(Editor);
    fixture.autoDetectChanges();
    await fixture.whenStable();
    let checks = 0;
    Object.defineProperty(fixture.componentInstance, 'saves', { get: () => (checks++, 0) });
    TestBed.inject(NgZone).run(() => {});
    return checks;
  }

  // In development mode each pass reads a binding twice.
  it('is zones by default', async () => expect(await countChecksAfterTask()).toBe(2));

  it('may be zones, which then check once', async () => {
    TestBed.configureTestingModule({ providers: [provideZoneChangeDetection()] });
    expect(await countChecksAfterTask()).toBe(2);
  });

  it('may be zoneless', async () => {
    TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection()] });
    expect(await countChecksAfterTask()).toBe(0);
  });
});

describe('an NgZone from beforeEach', () => {
  let zone: NgZone;
  beforeEach(() => void (zone = new NgZone({})));

  it('is on the clock', fakeAsync(() => {
    const seen: boolean[] = [];
    zone.run(() => setTimeout(() => seen.push(NgZone.isInAngularZone()), 60_000));
    expect(zone.hasPendingMacrotasks).toBe(true);
    tick(60_000);
    expect([seen, zone.hasPendingMacrotasks]).toEqual([[true], false]);
  }));
});
