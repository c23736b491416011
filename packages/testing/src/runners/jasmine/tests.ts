import { hostTime } from '@tickzone/core';
import { OWN_HOOK_TIMEOUT_MS } from '../../base/limits';
import { profile } from '../../base/profile';
import { Driver, type Place } from '../../driver/driver';
import { combineErrors } from '../../reports/errors';
import type { AnyFunction } from '../../scopes/call';
import type { EachHook, TestFacts } from '../../scopes/test-facts';
import { relayFromRunner } from '../../scopes/test-function';
import type { TestScope } from '../../scopes/test-scope';
import type { Outline } from '../../driver/outline';
import { withLengthOf } from '../with-length';
import type { JasmineEnv } from './arrival';
import type { Declarers, Dialect } from './dialects';
import { lateExpectation, watchAsyncExpectations } from './late-expectations';
import { forJasmine, Step, type JasmineDone } from './steps';

interface Spec {
  readonly name: string;
  readonly place: () => Place;
  readonly facts: TestFacts;
}

/** A `describe`, or the top level. */
interface Block {
  readonly title: string;
  readonly beforeEach: EachHook[];
  readonly afterEach: EachHook[];
}

interface SpecResult {
  readonly failedExpectations?: unknown[];
}

/** Translates Jasmine's run for the driver, through Jasmine's public functions: a reporter, hooks, and wrapped declarations. */
export class JasmineTests {
  readonly driver = new Driver<Spec>((error) => this.failRun(error));
  /** The timeout that the latest step was given, if any. */
  stepTimeout: number | undefined;
  private readonly original: Declarers;
  private readonly specs = new Map<string, Spec>();
  private readonly top: Block = { title: '', beforeEach: [], afterEach: [] };
  private readonly openBlocks: Block[] = [];
  private readonly lateErrors: unknown[] = [];
  private starting: Spec | undefined;
  private current: TestScope | undefined;
  private judging: TestScope | undefined;
  private isHeard = false;
  private isOver = false;

  constructor(
    private readonly env: JasmineEnv,
    private readonly dialect: Dialect,
    private readonly outline: Outline,
  ) {
    this.original = { ...dialect.declarers };
  }

  /** The `describe` that is being declared. */
  get openBlock(): object | undefined {
    return this.openBlocks.at(-1);
  }

  wrap(): void {
    this.listen();
    this.driver.beginFile();
    // Jasmine runs `after` hooks from the last to the first.
    this.addHook('beforeAll', () => this.beginRun());
    this.addHook('afterAll', () => this.endRun());
    this.addHook('beforeEach', () => this.beginSpec());
    this.addHook('afterEach', () => this.giveVerdict());

    for (const name of ['describe', 'fdescribe', 'xdescribe']) this.wrapDescribe(name);
    for (const name of ['it', 'fit', 'xit']) this.wrapIt(name);
    for (const name of ['beforeEach', 'afterEach'] as const) this.wrapTestHook(name);
    for (const name of ['beforeAll', 'afterAll']) this.wrapSuiteHook(name);
    watchAsyncExpectations(() => this.noteExpectation.bind(this, this.starting));
  }

  // Declarations

  /** The place is worked out later, when it is known which files are set-up files. */
  private declare(isTest: boolean): () => Place {
    const [declaration, blocks] = [this.outline.declare(isTest), [...this.openBlocks]];
    return () => this.outline.placeOf(declaration, blocks);
  }

  private addHook(name: string, hook: AnyFunction): void {
    this.original[name]!.call(this.dialect.declarers, hook, OWN_HOOK_TIMEOUT_MS);
  }

  private replace(name: string, wrapper: AnyFunction): void {
    this.dialect.declarers[name] = Object.assign(wrapper, this.original[name]);
  }

  private wrapDescribe(name: string): void {
    this.replace(name, (...args) => {
      this.outline.declare(true);
      this.openBlocks.push({ title: String(args[0]), beforeEach: [], afterEach: [] });
      try {
        return this.original[name]!.apply(this.dialect.declarers, args);
      } finally {
        this.openBlocks.pop();
      }
    });
  }

  private wrapIt(name: string): void {
    this.replace(name, (...args) => {
      const [place, body, declaredAt] = [this.declare(true), args[1], profile().observer?.declaring?.()];
      if (args.length > 1) args[1] = this.asStep(args[1], args[2], true);
      const spec = this.original[name]!.apply(this.dialect.declarers, args) as {
        id: string;
        description: string;
      };
      const blocks = [this.top, ...this.openBlocks];
      const facts: TestFacts = {
        body,
        declaredAt,
        titles: () => [...blocks.slice(1).map(({ title }) => title), spec.description],
        hooks: () => ({
          before: blocks.flatMap(({ beforeEach }) => beforeEach),
          after: blocks.flatMap(({ afterEach }) => afterEach).reverse(),
        }),
      };
      this.specs.set(spec.id, { name: spec.description, place, facts });
      return spec;
    });
  }

  private wrapTestHook(name: 'beforeEach' | 'afterEach'): void {
    this.replace(name, (given, timeout) => {
      const fn = typeof given === 'function' ? this.dialect.adapt(given as AnyFunction) : undefined;
      if (fn) (this.openBlocks.at(-1) ?? this.top)[name].push({ fn, takesDone: fn.length > 0 });
      return this.original[name]!.call(this.dialect.declarers, this.asStep(fn ?? given, timeout), timeout);
    });
  }

  /** The hook runs between one of ours that begins it, and one that gives its verdict. */
  private wrapSuiteHook(name: string): void {
    this.replace(name, (fn, timeout) => {
      const place = this.declare(false);
      const declarations = [
        () => this.addHook(name, () => this.begin(() => this.driver.beginSuiteHook(place()))),
        () => this.original[name]!.call(this.dialect.declarers, this.asStep(fn, timeout), timeout),
        () => this.addHook(name, () => this.giveVerdict()),
      ];
      for (const declare of name === 'afterAll' ? declarations.reverse() : declarations) declare();
    });
  }

  /** What is no function is left for Jasmine to refuse. */
  private asStep(given: unknown, timeout: unknown, isBody = false): unknown {
    if (typeof given !== 'function') return given;
    const fn = this.dialect.adapt(given as AnyFunction);
    const run = (self: unknown, done: unknown): unknown => {
      const { current } = this;
      this.stepTimeout = timeout as number | undefined;
      const enter = (args: unknown[]): unknown =>
        current ? current.enter(fn, { self, args }, isBody) : relayFromRunner(fn, { self, args });
      if (fn.length > 0) return new Step(current, enter).runWithDone(done as JasmineDone);
      return new Step(current, () => {
        const result = enter([...this.dialect.plainArgs]);
        if (isBody) this.dialect.checkResult(result);
        return result;
      }).runPlain();
    };
    return withLengthOf(fn, function (done) {
      return run(this, done);
    });
  }

  // The run

  /** Only a reporter hears which spec the hooks that follow are for. */
  private listen(): void {
    this.env.addReporter({
      reporterCapabilities: { parallel: true },
      jasmineStarted: () => void (this.isHeard = true),
      specStarted: ({ id }: { id: string }) => void (this.starting = this.specs.get(id)),
      specDone: (result: SpecResult) => this.endSpec(result),
    });
  }

  /** After an uncaught exception jest-jasmine2 waits for no hook. The spec has failed, and the next must not. */
  private endSpec({ failedExpectations = [] }: SpecResult): void {
    const scopes = [this.judging, this.current?.kind === 'test' ? this.takeCurrent() : undefined];
    this.judging = undefined;
    for (const scope of scopes) {
      scope?.finishNow();
      scope?.noteResult(failedExpectations);
    }
  }

  private beginRun(): void {
    this.isOver = false;
    // A helper has called `clearReporters`.
    if (!this.isHeard) this.listen();
  }

  private takeCurrent(): TestScope | undefined {
    const { current } = this;
    this.current = undefined;
    return current;
  }

  private begin(next: () => TestScope | undefined): void {
    // Jasmine skips the hooks that follow a `beforeAll` that failed, and so its verdict.
    this.driver.endAbandonedHook();
    this.current = next();
  }

  /** A spec is unknown if it was declared before we loaded, or with functions that we have not wrapped. */
  private beginSpec(): void {
    const spec = this.starting;
    this.begin(
      () => spec && this.driver.beginTest(spec.place(), { test: spec, name: spec.name, facts: spec.facts }),
    );
  }

  private giveVerdict(): Promise<void> | undefined {
    const scope = this.takeCurrent();
    return scope?.holdsRunner ? this.judge((this.judging = scope)) : undefined;
  }

  private async judge(scope: TestScope): Promise<void> {
    scope.leftToRunner = 'none';
    const errors = await this.dialect.keepingCounts(() => scope.finish());
    if (errors.length > 0) throw forJasmine(combineErrors(errors));
  }

  /** To Jasmine our verdict is one more hook of the spec, so it would not see that this expectation is late. */
  private noteExpectation(spec: Spec | undefined, matcher: string): void {
    if (!spec || spec !== this.starting || this.judging?.kind !== 'test' || this.judging.ended) return;
    this.failRun(lateExpectation(spec.facts.titles().join(' '), matcher));
  }

  /** Only the last hook can fail the run, and after that an uncaught exception. */
  private failRun(error: unknown): void {
    if (!this.isOver) return void this.lateErrors.push(error);
    hostTime.nextMacrotask(() => {
      throw error;
    });
  }

  private async endRun(): Promise<void> {
    this.begin(() => undefined);
    await this.driver.finishFile();
    this.isOver = true;
    const errors = this.lateErrors.splice(0);
    if (errors.length > 0) await this.dialect.failRun(combineErrors(errors));
  }
}
