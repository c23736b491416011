// The only use of Angular's private members. Checked against Angular 22.
//
// Angular's Karma builder adds `provideZoneChangeDetection()` to its `TestModule` only if the polyfills list the very
// string 'zone.js', so with compat in its place TestBed would turn zoneless. That function is then left out of the
// bundle, and a polyfill cannot import the tests' copy of Angular. TestBed does compile its modules through a global,
// which shows us the tokens that we need to provide the same.
import { patches } from '@tickzone/core';
import { misuse } from '../../reports/misuse';
import { ZoneChangeDetection, type Application, type NgZone } from './change-detection';

interface Provider {
  provide?: unknown;
  [how: string]: unknown;
}

interface ModuleType {
  readonly name: string;
  readonly ɵinj: { readonly providers: Provider[] };
}

interface ModuleDescription {
  readonly name: string;
  /** For TestBed's own module: its defaults, then the modules of `initTestEnvironment`. */
  readonly imports: [[defaults: ModuleType, environment: unknown]];
}

interface Scheduler {
  readonly runningTick: boolean;
  readonly appRef: { readonly _runningTick: boolean; tick(): void };
  readonly taskService: { add(): unknown; remove(task: unknown): void };
  applicationErrorHandler(error: unknown): void;
}

function unknownAngular(): Error {
  return misuse(
    "tickzone/compat cannot turn zone change detection on in this version of Angular's TestBed. Give the test target " +
      'a "main" file that calls initTestEnvironment with a module that has provideZoneChangeDetection().',
  );
}

function applicationOf(scheduler: Scheduler): Application {
  const { appRef, taskService } = scheduler;
  if (!appRef?.tick || !taskService?.add || !scheduler.applicationErrorHandler) throw unknownAngular();
  return {
    isChecking: () => scheduler.runningTick || appRef._runningTick,
    check: () => appRef.tick(),
    handleError: (error) => scheduler.applicationErrorHandler(error),
    holdUnstable() {
      const task = taskService.add();
      return () => taskService.remove(task);
    },
  };
}

function zoneProviders(defaults: Provider[]): Provider[] {
  // The bundler may add to a class's name.
  const token = (name: RegExp): unknown => {
    const nameOf = (key: unknown): string => (typeof key === 'function' ? key.name : String(key));
    const provider = defaults.find(({ provide }) => name.test(nameOf(provide)));
    if (!provider) throw unknownAngular();
    return provider.provide;
  };
  const AngularZone = token(/^_?NgZone\d*$/) as new (options: object) => NgZone;
  const isZoneless = token(/Zoneless enabled/);
  return [
    { provide: ZoneChangeDetection, useFactory: () => new ZoneChangeDetection() },
    { provide: AngularZone, useFactory: () => new AngularZone({ enableLongStackTrace: true }) },
    {
      provide: isZoneless,
      deps: [ZoneChangeDetection],
      // A test that chooses its own change detection overrides this provider.
      useFactory: (detection: ZoneChangeDetection) => !(detection.isChosen = true),
    },
    {
      provide: token(/ENVIRONMENT_INITIALIZER/),
      multi: true,
      deps: [ZoneChangeDetection, AngularZone, token(/^_?ChangeDetectionScheduler\d*$/), isZoneless],
      useFactory: (detection: ZoneChangeDetection, zone: NgZone, scheduler: Scheduler) => () => {
        if (detection.isChosen) detection.start(zone, applicationOf(scheduler));
      },
    },
  ];
}

function completeEnvironment({ name, imports }: ModuleDescription): void {
  if (!name.includes('DynamicTestModule')) return;
  const [defaults, environment] = imports[0];
  const testModule = Array.isArray(environment) ? (environment[1] as ModuleType | undefined) : undefined;
  if (!testModule || !/^_?TestModule\d*$/.test(testModule.name)) return;
  const { providers } = testModule.ɵinj;
  // A module that declares no providers at all shares a frozen list, and is not the builder's.
  if (providers.length === 0 && !Object.isFrozen(providers))
    providers.push(...zoneProviders(defaults.ɵinj.providers.flat(Infinity)));
}

/** Call it once the specs have loaded. It does nothing without Angular, or where the project has its own "main". */
export function keepZonesInTestBed(): void {
  const compiler = (globalThis as { ng?: { ɵcompilerFacade?: object } }).ng?.ɵcompilerFacade;
  if (!compiler) return;
  patches.method(compiler, 'compileInjector', (compile) => {
    return function (this: unknown, ...args) {
      completeEnvironment(args[2] as ModuleDescription);
      return compile.apply(this, args);
    };
  });
}
