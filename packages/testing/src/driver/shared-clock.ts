import { host, hostTime, Zone, type TimerTask } from '@tickzone/core';
import type { VirtualTimer } from '../clock/virtual-timer';
import { addNote } from '../reports/errors';
import type { Runner } from '../scopes/runner';
import { Scope } from '../scopes/scope';
import { ScopeZone } from '../scopes/scope-zone';
import { giveVerdict } from '../scopes/verdict';
import type { Settings } from '../settings/policy';
import { FakeAsyncZoneSpec } from '../specs/fake-async-spec';
import type { FileScope } from './file-scope';

const NOTE = 'The tests of one shared clock left this, and it was still there after their last afterAll.';

/** The scope of a `describe` or a file under `clock: 'shared'`. Its tests and all its hooks use its clock. */
export class SharedClock extends Scope {
  declare fakeAsync: FakeAsyncZoneSpec;
  declare readonly parent: FileScope;
  /** Where the timers from import time run while this clock has them. */
  private readonly zone = new ScopeZone(this);
  /** What the latest test or hook came with. */
  private latest: { now: Settings['now']; file: string | undefined };

  constructor(
    parent: FileScope,
    private settings: Settings,
    readonly file: string | undefined,
  ) {
    super('suite', parent);
    this.fakeAsync = new FakeAsyncZoneSpec(undefined, settings);
    this.fakeAsync.keepsEvidence = true;
    this.zone.proxy.setDelegate(this.fakeAsync);
    this.latest = { now: settings.now, file };
  }

  /** Gets the clock ready for a test or a hook. */
  admit({ now, allowLeaks }: Settings, file: string | undefined): void {
    const { fakeAsync, latest, settings } = this;
    // Where many files share a process they share its modules, and so the timers. But each begins at its own time.
    if (file !== latest.file || (now !== undefined && now !== latest.now))
      fakeAsync.setSystemTime(now ?? hostTime.wallNow());
    this.latest = { now, file };
    this.settings = { ...settings, allowLeaks: [...new Set([...settings.allowLeaks, ...allowLeaks])] };
    fakeAsync.byHand = undefined;
    fakeAsync.forgetRealWork();
  }

  /** Moves the file's real timers to this clock. Each starts its delay anew, so that the machine's speed does not show. */
  takeOverTimers(): void {
    for (const [task, origin] of this.parent.takeTimers()) {
      const timer = host.moveTimer(task, this.zone.zone).claim as VirtualTimer | undefined;
      if (timer) timer.origin = origin;
    }
  }

  override isSetUp(zone: Zone): boolean {
    return Scope.of(zone)?.kind === 'suite';
  }

  /** Judges what the tests have passed up, and fails the file for it. With `isLast`, no test is to come. */
  close(runner: Runner, isLast: boolean): void {
    const { fakeAsync, settings, parent } = this;
    for (const timer of this.ledger.virtualTimers()) {
      const { task, origin } = timer;
      // A Jest file's modules end with it. Elsewhere they go on, and get their timers back.
      if (this.owns(task.zone) && 'kind' in task && !(isLast && host.jest.isSandbox))
        parent.ledger.addReal(host.moveTimer(task as TimerTask, Zone.root), origin);
      else if (isLast && this.isSetUp(task.zone)) fakeAsync.clock.discard(timer);
    }
    fakeAsync.use(settings);
    for (const error of giveVerdict(this, { settings, caller: { test: this, runner }, looksForLeaks: true })
      .errors) {
      addNote(error, NOTE);
      parent.report(error, this);
    }
  }
}
