import {
  ApplicationRef,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  effect,
  ErrorHandler,
  inject,
  NgZone,
  PendingTasks,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  Renderer2,
  signal,
} from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import {
  discardPeriodicTasks,
  fakeAsync,
  flush,
  flushMicrotasks,
  TestBed,
  tick,
  waitForAsync,
} from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { debounceTime, firstValueFrom } from 'rxjs';
import { find, render, sleep, textOf } from '../support';

@Component({
  template: '<button (click)="save()"></button><p>{{ status }}</p>',
  changeDetection: ChangeDetectionStrategy.Default,
})
class Saver {
  status = 'idle';

  save(): void {
    this.status = 'saving';
    void sleep(10).then(() => (this.status = 'saved'));
  }
}

@Component({ template: '<p>{{ label }} {{ double() }}</p>', changeDetection: ChangeDetectionStrategy.OnPush })
class Counter {
  readonly changeDetector = inject(ChangeDetectorRef);
  readonly count = signal(1);
  readonly double = computed(() => this.count() * 2);
  label = 'old';
}

describe('with NgZone', () => {
  beforeEach(waitForAsync(() =>
    void TestBed.configureTestingModule({ imports: [Saver] }).compileComponents()));

  test('a timer updates the view under tick', fakeAsync(() => {
    const fixture = render(Saver);
    find(fixture, 'button').click();
    tick(9);
    expect(textOf(fixture)).toBe('saving');
    tick(1);
    expect(textOf(fixture)).toBe('saved');
  }));

  test('whenStable waits for a real timer', async () => {
    const fixture = render(Saver);
    find(fixture, 'button').click();
    expect(fixture.isStable()).toBe(false);
    await fixture.whenStable();
    expect(textOf(fixture)).toBe('saved');
  });

  test('waitForAsync waits for whenStable', waitForAsync(() => {
    expect.assertions(1);
    const fixture = render(Saver);
    find(fixture, 'button').click();
    void fixture.whenStable().then(() => expect(textOf(fixture)).toBe('saved'));
  }));

  test('triggerEventHandler reaches template and Renderer2 listeners', fakeAsync(() => {
    const fixture = render(Saver);
    const listener = jest.fn();
    fixture.debugElement.injector.get(Renderer2).listen(find(fixture, 'button'), 'click', listener);
    fixture.debugElement.query(By.css('button')).triggerEventHandler('click', 'event');
    expect(flush()).toBe(10);
    expect(fixture.componentInstance.status).toBe('saved');
    expect(listener.mock.calls).toEqual([['event']]);
  }));

  test('work outside Angular neither renders nor holds stability', fakeAsync(() => {
    const fixture = render(Saver);
    TestBed.inject(NgZone).runOutsideAngular(() =>
      setInterval(() => (fixture.componentInstance.status = 'polled'), 10),
    );
    tick(10);
    expect([fixture.isStable(), textOf(fixture)]).toEqual([true, 'idle']);
    discardPeriodicTasks();
  }));

  test('its events mark each turn', fakeAsync(() => {
    const zone = new NgZone({});
    const log: string[] = [];
    for (const event of ['onUnstable', 'onMicrotaskEmpty', 'onStable'] as const)
      zone[event].subscribe(() => log.push(event));
    zone.run(() => {
      void Promise.resolve().then(() => log.push('then'));
      setTimeout(() => log.push('timer'), 10);
    });
    expect([zone.hasPendingMicrotasks, zone.hasPendingMacrotasks]).toEqual([true, true]);
    tick(10);
    const turn = (work: string) => ['onUnstable', work, 'onMicrotaskEmpty', 'onStable'];
    expect(log).toEqual([...turn('then'), ...turn('timer')]);
  }));

  test('onError gets what a timer throws', async () => {
    const zone = new NgZone({});
    zone.run(() => setTimeout(() => JSON.parse('{')));
    expect(await firstValueFrom(zone.onError)).toMatchObject({ name: 'SyntaxError' });
  });
});

test('event coalescing renders once for a burst', fakeAsync(() => {
  TestBed.configureTestingModule({ providers: [provideZoneChangeDetection({ eventCoalescing: true })] });
  const fixture = render(Saver);
  flush();
  const turnEnded = jest.fn();
  TestBed.inject(NgZone).onMicrotaskEmpty.subscribe(turnEnded);
  find(fixture, 'button').click();
  find(fixture, 'button').click();
  expect(textOf(fixture)).toBe('idle');
  tick();
  expect([textOf(fixture), turnEnded.mock.calls.length]).toEqual(['saving', 1]);
}));

describe.each([
  ['zoned', provideZoneChangeDetection],
  ['zoneless', provideZonelessChangeDetection],
])('%s', (_, provide) => {
  beforeEach(() => {
    // Angular warns that a zoneless application has `Zone` loaded.
    jest.spyOn(console, 'warn').mockImplementation(() => {});
    TestBed.configureTestingModule({ providers: [provide()] });
  });

  test('a signal that a timer sets updates the view', fakeAsync(() => {
    const fixture = render(Counter);
    setTimeout(() => fixture.componentInstance.count.set(21), 100);
    tick(100);
    expect(textOf(fixture)).toBe('old 42');
  }));

  test('whenStable waits for the render that a signal asks for', async () => {
    const fixture = render(Counter);
    fixture.componentInstance.count.set(2);
    await fixture.whenStable();
    expect(textOf(fixture)).toBe('old 4');
  });

  test('an OnPush view waits for markForCheck', fakeAsync(() => {
    const fixture = render(Counter);
    fixture.componentInstance.label = 'new';
    tick(100);
    expect(textOf(fixture)).toBe('old 2');
    fixture.componentInstance.changeDetector.markForCheck();
    tick();
    expect(textOf(fixture)).toBe('new 2');
  }));

  test('an effect runs once for several changes', fakeAsync(() => {
    const value = signal(0);
    const seen: number[] = [];
    TestBed.runInInjectionContext(() => effect(() => seen.push(value())));
    tick();
    value.set(1);
    value.set(2);
    tick();
    expect(seen).toEqual([0, 2]);
  }));

  test('a signal is debounced through RxJS', fakeAsync(() => {
    const query = signal('a');
    const settled = TestBed.runInInjectionContext(() =>
      toSignal(toObservable(query).pipe(debounceTime(300))),
    );
    tick(200);
    query.set('ab');
    tick(299);
    expect(settled()).toBeUndefined();
    tick(1);
    expect(settled()).toBe('ab');
  }));

  test('a pending task holds whenStable', fakeAsync(() => {
    const stable = jest.fn();
    TestBed.inject(PendingTasks).run(() => sleep(1000));
    void TestBed.inject(ApplicationRef).whenStable().then(stable);
    tick(999);
    expect(stable).not.toHaveBeenCalled();
    tick(1);
    expect(stable).toHaveBeenCalled();
  }));

  test("a pending task's failure reaches the ErrorHandler", fakeAsync(() => {
    const handleError = jest.fn();
    TestBed.configureTestingModule({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
      rethrowApplicationErrors: false,
    });
    TestBed.inject(PendingTasks).run(() => Promise.reject('failed'));
    flushMicrotasks();
    expect(handleError.mock.calls).toEqual([['failed']]);
  }));
});
