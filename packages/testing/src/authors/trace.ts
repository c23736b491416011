// A captured stack: its raw call sites for verdicts, and its printed frames for people.
import { host, nodeHost } from '@tickzone/core';
import { isBundled, isOwn } from './own-code';
import { plainPath } from './packages';

/** One call on a stack, as the engine knows it. No source map has touched it. */
export interface Site {
  /** The script, with forward slashes. A built-in function has `''`. */
  readonly file: string;
  /** The function without its receiver, or `''`. */
  readonly name: string;
  /** Such as `at Cache.expire (cache.js:4:9)`. */
  readonly text: string;
  readonly isOwn: boolean;
}

// V8 writes `at name (file:1:2)`; Firefox and Safari write `name@file:1:2`.
const FRAME = /^\s+at\s|^[^\s@]*@\S+:\d+:\d+$/;
const PLACE =
  /^(?:at )?(?:async )?(?:(.*?) \((?=.*\)$)|([^@\s/]*)@)?(?:(.*?):\d+(?::\d+)?|<anonymous>|native)\)?$/;

/** Where a sandbox has no formatter of its own, Node asks that of its own realm, as with Jest's source maps. */
const HostError = nodeHost?.sandboxed ? host.evaluate<ErrorConstructor>('Error') : Error;

export function isFrame(line: string): boolean {
  return FRAME.test(line);
}

function plainName(name: string | null | undefined): string {
  return /([\w$]+)(?: \[as .*])?$/.exec(name ?? '')?.[1] ?? '';
}

const plainFiles = new Map<string, Pick<Site, 'file' | 'isOwn'>>();

function plainFile(file = ''): Pick<Site, 'file' | 'isOwn'> {
  let known = plainFiles.get(file);
  if (!known) plainFiles.set(file, (known = { file: plainPath(file), isOwn: isOwn(file) }));
  return known;
}

/** For a frame that is known only as text. */
export function parseFrame(text: string): Site {
  const [, v8Name, otherName, file] = PLACE.exec(text) ?? [];
  return { file: plainFile(file).file, name: plainName(v8Name ?? otherName), text, isOwn: isOwn(text) };
}

class EngineSite implements Site {
  readonly file: string;
  readonly isOwn: boolean;

  constructor(readonly raw: NodeJS.CallSite) {
    ({ file: this.file, isOwn: this.isOwn } = plainFile(raw.getFileName() ?? ''));
  }

  get name(): string {
    return plainName(this.raw.getFunctionName());
  }

  get text(): string {
    return `at ${String(this.raw)}`;
  }
}

function framesIn(stack: unknown): string[] {
  return String(stack ?? '')
    .split('\n')
    .filter(isFrame)
    .map((line) => line.trim());
}

export class Trace {
  /** Innermost first. */
  readonly sites: readonly Site[];
  private readonly format = Error.prepareStackTrace ?? HostError.prepareStackTrace;

  /**
   * V8 hands over the call sites of `error` when its stack is first read, which has to be now. With no formatter, the
   * text of a stack is as raw as they are. In a bundle it is all that can tell one package from another.
   */
  constructor(private readonly error: Error) {
    const { prepareStackTrace } = Error;
    const wantsSites = !isBundled && (typeof this.format === 'function' || nodeHost?.name === 'node');
    let raw: NodeJS.CallSite[] | undefined;
    if (wantsSites) Error.prepareStackTrace = (_, sites) => void (raw = sites);
    try {
      const { stack } = error;
      this.sites = raw?.map((site) => new EngineSite(site)) ?? framesIn(stack).map(parseFrame);
    } finally {
      if (wantsSites) Error.prepareStackTrace = prepareStackTrace;
    }
  }

  /** Some of the sites as the runner prints them, with its source maps. */
  print(sites: readonly Site[]): string[] {
    if (typeof this.format !== 'function' || !(sites[0] instanceof EngineSite))
      return sites.map(({ text }) => text);
    return framesIn(
      this.format(
        this.error,
        sites.map((site) => (site as EngineSite).raw),
      ),
    );
  }
}
