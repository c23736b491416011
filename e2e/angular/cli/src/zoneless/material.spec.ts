import { HarnessLoader } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatButton } from '@angular/material/button';
import { MatButtonHarness } from '@angular/material/button/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatDialog } from '@angular/material/dialog';
import { MatDialogHarness } from '@angular/material/dialog/testing';
import { MatSnackBar } from '@angular/material/snack-bar';
import { MatSnackBarHarness } from '@angular/material/snack-bar/testing';
import { fakeAsync, flush, flushAsync, tickAsync, useFakeAsync } from 'tickzone/testing';
import { Search } from '../app/search';

@Component({ template: 'Discard the draft?' })
class Question {}

@Component({
  imports: [MatButton, Search],
  template: `<button matButton (click)="archive()">Archive</button>
    <button matButton (click)="ask()">Discard</button>
    <button matButton (click)="searching = true">Search</button>
    @if (searching) {
      <app-search />
    }`,
})
class Mail {
  private readonly snackBar = inject(MatSnackBar);
  private readonly dialog = inject(MatDialog);
  searching = false;

  archive(): void {
    this.snackBar.open('Archived', 'Undo', { duration: 5000 });
  }

  ask(): void {
    this.dialog.open(Question);
  }
}

async function click(text: string): Promise<HarnessLoader> {
  const page = TestbedHarnessEnvironment.documentRootLoader(TestBed.createComponent(Mail));
  await (await page.getHarness(MatButtonHarness.with({ text }))).click();
  return page;
}

describe("Material's harnesses", () => {
  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }],
    });
  });

  it('do not run the clock', fakeAsync(async () => {
    const start = Date.now();
    const page = await click('Archive');
    expect(Date.now() - start).toBe(0);
    await tickAsync(4999);
    expect(await page.hasHarness(MatSnackBarHarness)).toBe(true);
    await tickAsync(1);
    expect(await page.hasHarness(MatSnackBarHarness)).toBe(false);
  }));

  it('must fail: a snack bar that is yet to be announced', fakeAsync(async () => {
    await click('Archive');
  }));

  it('wait for what Angular waits for, on virtual time', fakeAsync(async () => {
    const start = Date.now();
    await click('Search');
    expect([document.querySelector('app-search')!.textContent, Date.now() - start]).toEqual([
      'found cats',
      300,
    ]);
  }));
});

@Component({ template: '' })
class Farewell {
  ngOnDestroy(): void {
    setTimeout(() => {}, 100);
  }
}

describe("a timer from TestBed's teardown", () => {
  it("fails outside a bundle: the user's own", fakeAsync(() => {
    TestBed.createComponent(Farewell);
    flush();
  }));

  it("is no leak if it is an open dialog's", fakeAsync(() => {
    TestBed.inject(MatDialog).open(Question);
    flush();
    expect(document.body.textContent).toContain('Discard the draft?');
  }));

  describe('under useFakeAsync', () => {
    useFakeAsync();

    it('is none on the clock either', async () => {
      const page = await click('Discard');
      await flushAsync();
      expect(await (await page.getHarness(MatDialogHarness)).getText()).toBe('Discard the draft?');
    });
  });
});
