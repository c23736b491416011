import { host, nodeHost } from '@tickzone/core';

type Format = NonNullable<typeof Error.prepareStackTrace>;

/** Where a sandbox has no formatter of its own, Node asks that of its own realm, as with Jest's source maps. */
const HostError = nodeHost?.sandboxed ? host.evaluate<ErrorConstructor>('Error') : Error;

/** Some of a stack's frames, as the runner prints them. */
export interface PrintedFrames {
  readonly text: string;
  /** The engine's name for the function of each frame, where somebody else has formatted them. */
  readonly names: string[];
}

/** A captured stack. Source maps make it dear to print, so a part can be printed alone. */
export class Trace {
  private sites: NodeJS.CallSite[] | undefined = undefined;
  private readonly format: Format | undefined = Error.prepareStackTrace ?? HostError.prepareStackTrace;
  private readonly text: string;

  /** V8 formats the stack of `error` when that is first read, which has to be now. */
  constructor(private readonly error: Error) {
    const [{ format }, { prepareStackTrace }] = [this, Error];
    if (typeof format === 'function') Error.prepareStackTrace = (_, sites) => void (this.sites = sites);
    try {
      this.text = String(error.stack ?? '');
    } finally {
      if (typeof format === 'function') Error.prepareStackTrace = prepareStackTrace;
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
