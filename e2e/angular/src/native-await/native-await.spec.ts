import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { Component, NgZone, provideZonelessChangeDetection, resource, signal } from '@angular/core';
import { fakeAsync, flushMicrotasks, TestBed, tick, waitForAsync } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { firstValueFrom } from 'rxjs';
import { tickAsync } from 'tickzone/testing';
import { ButtonHarness } from '../button-harness';
import { find, render, sleep, textOf } from '../support';
import { Saver } from './saver';

test('the compiler has left await native', () => {
  expect(Object.prototype.toString.call(Saver.prototype.save)).toBe('[object AsyncFunction]');
});

describe('a click handler that awaits, and then sets a timer', () => {
  test('stays in NgZone, holds whenStable and updates the view under tick', fakeAsync(() => {
    const fixture = render(Saver);
    const stable = jest.fn();
    find(fixture, 'button').click();
    void fixture.whenStable().then(stable);
    tick(999);
    expect(textOf(fixture)).toBe('saving');
    expect(stable).not.toHaveBeenCalled();
    tick(1);
    expect(textOf(fixture)).toBe('saved');
    expect(stable).toHaveBeenCalled();
    expect(fixture.componentInstance.inAngularZone).toEqual([true, true]);
  }));

  describe.each<[string, () => Promise<unknown>]>([
    ['a value', async () => 'fine'],
    ['a promise that an async function returns', async () => Promise.resolve()],
    ['a thenable', () => ({ then: (resolve: () => void) => resolve() }) as unknown as Promise<void>],
    ['a mock', jest.fn().mockResolvedValue('fine')],
    ['Promise.all', () => Promise.all([(async () => await 1)(), sleep(1)])],
  ])('when it awaits %s', (_, check) => {
    test('holds whenStable on real time', async () => {
      const fixture = render(Saver);
      Object.assign(fixture.componentInstance, { check, delay: 5 });
      find(fixture, 'button').click();
      await fixture.whenStable();
      expect(textOf(fixture)).toBe('saved');
    });

    test('holds whenStable when NgZone.run starts it', async () => {
      const fixture = render(Saver);
      Object.assign(fixture.componentInstance, { check, delay: 5 });
      void TestBed.inject(NgZone).run(() => fixture.componentInstance.save());
      await fixture.whenStable();
      expect(textOf(fixture)).toBe('saved');
    });
  });

  test('holds waitForAsync', waitForAsync(() => {
    expect.assertions(1);
    const fixture = render(Saver);
    fixture.componentInstance.delay = 5;
    find(fixture, 'button').click();
    void fixture.whenStable().then(() => expect(textOf(fixture)).toBe('saved'));
  }));

  test('is driven from an async body', fakeAsync(async () => {
    const fixture = render(Saver);
    await fixture.whenStable();
    find(fixture, 'button').click();
    await tickAsync(1000);
    expect(textOf(fixture)).toBe('saved');
  }));

  test('is waited for by a CDK harness', async () => {
    const fixture = render(Saver);
    fixture.componentInstance.delay = 5;
    const button = await TestbedHarnessEnvironment.loader(fixture).getHarness(ButtonHarness);
    await button.click();
    expect(textOf(fixture)).toBe('saved');
  });

  test('is waited for by a CDK harness in an async fakeAsync body', fakeAsync(async () => {
    const fixture = render(Saver);
    fixture.componentInstance.delay = 60_000;
    const button = await TestbedHarnessEnvironment.loader(fixture).getHarness(ButtonHarness);
    await button.click();
    expect(textOf(fixture)).toBe('saved');
  }));

  test('has its rejection thrown by the next drain', fakeAsync(() => {
    const fixture = render(Saver);
    fixture.componentInstance.check = () => Promise.reject(new Error('refused'));
    find(fixture, 'button').click();
    expect(flushMicrotasks).toThrow('Uncaught (in promise): Error: refused');
  }));
});

test("NgZone's onError gets an async function's rejection", async () => {
  const zone = new NgZone({});
  void zone.run(async () => {
    await sleep(1);
    throw new Error('rejected');
  });
  expect(await firstValueFrom(zone.onError)).toMatchObject({ message: 'rejected' });
});

test('an async guard holds the navigation', fakeAsync(() => {
  const guard = async () => {
    await sleep(500);
    await sleep(500);
    return true;
  };
  TestBed.configureTestingModule({
    providers: [provideRouter([{ path: 'saver', component: Saver, canActivate: [guard] }])],
  });
  const router = TestBed.inject(Router);
  void router.navigateByUrl('/saver');
  tick(999);
  expect(router.url).toBe('/');
  tick(1);
  expect(router.url).toBe('/saver');
}));

test('an awaited request leads to the next', fakeAsync(() => {
  TestBed.configureTestingModule({ providers: [provideHttpClient(), provideHttpClientTesting()] });
  const [http, backend] = [TestBed.inject(HttpClient), TestBed.inject(HttpTestingController)];
  let name: unknown;
  void (async () => {
    const id = await firstValueFrom(http.get<number>('/me'));
    name = await firstValueFrom(http.get(`/names/${id}`));
  })();
  backend.expectOne('/me').flush(7);
  tick();
  backend.expectOne('/names/7').flush('Ada');
  tick();
  expect(name).toBe('Ada');
}));

test('a zoneless resource with an async loader renders under tick', fakeAsync(() => {
  @Component({ template: '<p>{{ user.value() ?? "loading" }}</p>' })
  class Profile {
    readonly id = signal(1);
    readonly user = resource({
      params: this.id,
      loader: async ({ params }) => {
        await sleep(1000);
        return `user ${params}`;
      },
    });
  }
  // Angular warns that a zoneless application has `Zone` loaded.
  jest.spyOn(console, 'warn').mockImplementation(() => {});
  TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection()] });
  const fixture = render(Profile);
  tick(999);
  expect(textOf(fixture)).toBe('loading');
  tick(1);
  expect(textOf(fixture)).toBe('user 1');
}));
