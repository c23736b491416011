import type { SiteRule } from '../authors/author';
import type { OtherClock } from './other-clocks';

/** What Tickzone has to know of some library, runner or runtime. A profile is composed of these. */
export interface Library {
  /** Which of its calls only pass a timer on, and which of its timers are plumbing. */
  readonly siteRule?: SiteRule;
  readonly otherClock?: OtherClock;
  /** Patches it. Called once, as Tickzone loads. */
  install?(): void;
}
