/** What a search that passed has covered. */
export interface ExploreSummary {
  /** How many times the body ran. */
  readonly runs: number;
  /** How many distinct orders those runs had. */
  readonly orders: number;
  /** Whether that was every order that the ranges allow. */
  readonly complete: boolean;
}
