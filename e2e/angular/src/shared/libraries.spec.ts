import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { ChangeDetectionStrategy, Component, inject, NgZone } from '@angular/core';
import { fakeAsync, TestBed, tick } from '@angular/core/testing';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, provideRouter, Router, RouterOutlet } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { debounceTime, map, retry, switchMap, timeout, timer } from 'rxjs';
import { ButtonHarness } from '../button-harness';
import { find, render, sleep, textOf, type } from '../support';

describe('forms', () => {
  @Component({
    imports: [FormsModule],
    template: '<form><input name="name" [(ngModel)]="name" /></form><p>{{ name }}</p>',
  })
  class Profile {
    name = 'Ada';
  }

  test('ngModel writes to the input in a microtask', fakeAsync(() => {
    const field = find<HTMLInputElement>(render(Profile), 'input');
    expect(field.value).toBe('');
    tick();
    expect(field.value).toBe('Ada');
  }));

  test('ngModel reads what is typed', async () => {
    const fixture = render(Profile);
    await fixture.whenStable();
    type(find(fixture, 'input'), 'Grace');
    expect(textOf(fixture)).toBe('Grace');
  });

  test("an event in a plain test runs ngModel's pending microtasks", () => {
    const fixture = render(Profile);
    const field = find<HTMLInputElement>(fixture, 'input');
    field.dispatchEvent(new Event('blur'));
    expect(field.value).toBe('Ada');
  });

  test('an async validator is pending until its timer', fakeAsync(() => {
    const control = new FormControl('root', {
      asyncValidators: () => timer(500).pipe(map(() => ({ taken: true }))),
    });
    tick(499);
    expect(control.status).toBe('PENDING');
    tick(1);
    expect(control.errors).toEqual({ taken: true });
  }));
});

describe('the router', () => {
  @Component({ template: '<p>user {{ id }}</p>' })
  class User {
    readonly id = inject(ActivatedRoute).snapshot.params['id'];
  }

  @Component({ imports: [RouterOutlet], template: '<router-outlet />' })
  class Shell {}

  beforeEach(() => {
    const routes = [
      { path: 'users/:id', loadComponent: () => sleep(10).then(() => User) },
      { path: 'admin', component: User, canActivate: [() => timer(1000).pipe(map(() => false))] },
    ];
    TestBed.configureTestingModule({ providers: [provideRouter(routes)] });
  });

  test('loads a lazy route under tick', fakeAsync(() => {
    const fixture = render(Shell);
    void fixture.ngZone!.run(() => TestBed.inject(Router).navigateByUrl('/users/7'));
    tick(10);
    expect(textOf(fixture)).toBe('user 7');
  }));

  test('waits for a slow guard', fakeAsync(() => {
    const ended = jest.fn();
    void TestBed.inject(Router).navigateByUrl('/admin').then(ended);
    tick(999);
    expect(ended).not.toHaveBeenCalled();
    tick(1);
    expect(ended).toHaveBeenCalledWith(false);
  }));

  test('navigates through its harness on real time', async () => {
    const harness = await RouterTestingHarness.create('/users/8');
    expect(harness.routeNativeElement?.textContent).toBe('user 8');
  });
});

describe('HttpClient', () => {
  @Component({
    imports: [ReactiveFormsModule],
    template: '<input [formControl]="query" /><p>{{ results }}</p>',
    changeDetection: ChangeDetectionStrategy.Default,
  })
  class Search {
    readonly query = new FormControl('');
    results: string[] = [];

    constructor() {
      const http = inject(HttpClient);
      this.query.valueChanges
        .pipe(
          debounceTime(300),
          switchMap((query) =>
            http.get<string[]>(`/search/${query}`).pipe(timeout(5000), retry({ count: 1, delay: 1000 })),
          ),
        )
        .subscribe((results) => (this.results = results));
    }
  }

  const backend = () => TestBed.inject(HttpTestingController);
  beforeEach(
    () =>
      void TestBed.configureTestingModule({ providers: [provideHttpClient(), provideHttpClientTesting()] }),
  );
  afterEach(() => backend().verify());

  test('a search is debounced, timed out and retried', fakeAsync(() => {
    const fixture = render(Search);
    type(find(fixture, 'input'), 'a');
    tick(299);
    type(find(fixture, 'input'), 'ab');
    tick(300);
    const slow = backend().expectOne('/search/ab');
    tick(5000);
    expect(slow.cancelled).toBe(true);
    tick(1000);
    backend().expectOne('/search/ab').flush(['abbey']);
    fixture.detectChanges();
    expect(textOf(fixture)).toBe('abbey');
  }));
});

describe('a CDK harness', () => {
  @Component({
    template: '<button (click)="open()">{{ label }}</button>',
    changeDetection: ChangeDetectionStrategy.Default,
  })
  class Menu {
    private readonly zone = inject(NgZone);
    label = 'closed';
    measured = false;

    open(): void {
      setTimeout(() => (this.label = 'open'), 5);
      this.zone.runOutsideAngular(() => setTimeout(() => (this.measured = true), 20));
    }
  }

  test('waits for timers in the Angular zone', async () => {
    const button = await TestbedHarnessEnvironment.loader(render(Menu)).getHarness(ButtonHarness);
    await button.click();
    expect(await button.text()).toBe('open');
  });

  test('waits for timers outside it on request', async () => {
    const fixture = render(Menu);
    const button = await TestbedHarnessEnvironment.loader(fixture).getHarness(ButtonHarness);
    await button.click();
    await button.settle();
    expect(fixture.componentInstance.measured).toBe(true);
  });

  test('flushes timers inside fakeAsync', fakeAsync(() => {
    const fixture = render(Menu);
    void TestbedHarnessEnvironment.loader(fixture)
      .getHarness(ButtonHarness)
      .then((button) => button.click());
    tick();
    expect(fixture.componentInstance).toMatchObject({ label: 'open', measured: true });
  }));
});
