type Format = NonNullable<typeof Error.prepareStackTrace>;

/** Some of a stack's frames, as the runner prints them. */
export interface PrintedFrames {
  readonly text: string;
  /** The engine's name for the function of each frame, where somebody else has formatted them. */
  readonly names: string[];
}

/** A captured stack. Source maps make it dear to print, so a part can be printed alone. */
export class Trace {
  private sites: NodeJS.CallSite[] | undefined = undefined;
  private readonly format: Format | undefined = Error.prepareStackTrace;
  private readonly text: string;

  /** V8 formats the stack of `error` when that is first read, which has to be now. */
  constructor(private readonly error: Error) {
    const { format } = this;
    if (typeof format === 'function') Error.prepareStackTrace = (_, sites) => void (this.sites = sites);
    try {
      this.text = String(error.stack ?? '');
    } finally {
      if (typeof format === 'function') Error.prepareStackTrace = format;
    }
  }

  /** The frames that `pick` picks, or all where the engine gives no choice. */
  print(pick = (sites: NodeJS.CallSite[]) => sites): PrintedFrames {
    if (!this.sites) return { text: this.text, names: [] };
    const sites = pick(this.sites);
    return {
      text: String(this.format!(this.error, sites)),
      names: sites.map((site) => site.getFunctionName() ?? ''),
    };
  }
}
