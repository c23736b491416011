import { host, nodeHost, Zone } from '@tickzone/core';
import { isPending } from '../io/requests';
import { CALLER_DEPTH } from '../base/limits';
import { isOwn } from '../authors/own-code';
import type { Library } from '../scopes/library';
import { report } from '../reports/misuse';
import { Origin } from '../reports/origin';
import { frameLines } from '../reports/work-list';
import type { AsyncTestZoneSpec } from '../specs/async-test-spec';
import { currentFakeAsync } from '../specs/fake-async-spec';
import { followPromises, followSharedIo, methodsOf, refuseCalls } from './io';
import { followNetwork, followServers } from './network';

interface DenoGlobal {
  readonly FsFile: { prototype: object };
  readonly Command: { prototype: object };
}

export const isOfDeno = (frame: string): boolean => /(?:^|[\s(])ext:/.test(frame);
const CONNECTING = ['connect', 'connectTls', 'connectQuic', 'listen', 'listenTls', 'listenDatagram'];

function followOwnIo(Deno: DenoGlobal): void {
  followPromises(
    isPending,
    'Deno',
    Deno,
    methodsOf(Deno).filter((name) => !['test', 'bench', 'cron'].includes(name)),
  );
  followPromises(isPending, 'Deno.FsFile', Deno.FsFile.prototype);
  followPromises(isPending, 'Deno.Command', Deno.Command.prototype, ['output']);
  followPromises(
    isPending,
    'Deno.Command',
    Deno.Command.prototype,
    ['spawn'],
    (child) => (child as { status: unknown }).status,
  );
  followServers(Deno, 'serve');
  refuseCalls('a socket of its own', Deno, CONNECTING);
}

/** Deno never updates what was imported by name from its `node:` modules, so such a timer would miss the clock. */
function refuseUnpatchedTimers(): void {
  const init = (_id: number, type: string): void => {
    if (type !== 'Timeout' && type !== 'Immediate') return;
    const watcher =
      currentFakeAsync() ?? (Zone.current.get('AsyncTestZoneSpec') as AsyncTestZoneSpec | undefined);
    if (!watcher) return;
    const files = host.callerFiles(init, CALLER_DEPTH);
    const caller = files.findIndex((file) => !isOfDeno(file));
    if (!files[caller - 1]?.endsWith('/timers.ts') || isOwn(files[caller]!)) return;
    watcher.errors.report(
      report(
        'A timer went past Tickzone, because Deno does not update what was imported by name from node:timers.',
        ['  a real timer', ...frameLines(new Origin())].join('\n'),
        "Use the global function, or the module's default export. For node:timers/promises it is enough to import " +
          'tickzone/testing first.',
      ),
    );
  };
  nodeHost!.builtin('async_hooks').createHook({ init }).enable();
}

function install(): void {
  const { Deno } = globalThis as unknown as { Deno: DenoGlobal };
  followSharedIo(isPending);
  followNetwork();
  followOwnIo(Deno);
  refuseUnpatchedTimers();
}

export const DENO: Library | undefined =
  nodeHost?.name === 'deno'
    ? { install, siteRule: ({ file }) => (isOfDeno(file) ? 'relay' : undefined) }
    : undefined;
