import { hostTime, nodeHost, patches, Zone, type Task } from '@tickzone/core';
import { UNWATCHED_REQUEST_MS, WHOLE_FILE_CALLS_KEPT } from '../base/limits';
import { Poller, rootPromise } from '../clock/real-waits';

/** From Node 26 these run as one job each, which Node leaves out of its list of active resources. */
const WHOLE_FILE_CALLS = ['readFile', 'writeFile', 'appendFile'];
/** For the latest such calls from inside a zone: whether each is still out. */
const wholeFileCalls: (() => boolean)[] = [];

function noteWholeFileCall(isOut: () => boolean): void {
  if (wholeFileCalls.push(isOut) > WHOLE_FILE_CALLS_KEPT) wholeFileCalls.shift();
}

/** A `then` would count as handling the promise's rejection. */
export function isPending(promise: object | undefined): boolean {
  const brief = { depth: 0, maxStringLength: 0, maxArrayLength: 0, breakLength: Infinity };
  return /^[^{]*\{\s*<pending>/.test(nodeHost!.builtin('util').inspect(promise, brief));
}

export function noteRequestTask(task: Task): void {
  if (WHOLE_FILE_CALLS.includes(task.source.replace(/^fs\./, '')))
    noteWholeFileCall(() => task.state === 'scheduled');
}

export function watchWholeFileCalls(): void {
  if (!nodeHost) return;
  patches.module('fs', ({ promises }) => {
    for (const name of WHOLE_FILE_CALLS) {
      patches.shared(promises, name, (original) => (...args) => {
        const promise = original(...args) as object;
        if (Zone.current === Zone.root) return promise;
        const held = new WeakRef(promise);
        noteWholeFileCall(() => isPending(held.deref()));
        return promise;
      });
    }
  });
}

/** Whether Node has any request out, such as a file read, whoever made it. */
export function hasRequests(): boolean {
  const listed = nodeHost?.realProcess.getActiveResourcesInfo() ?? [];
  return listed.some((type) => type.includes('Req')) || wholeFileCalls.some((isOut) => isOut());
}

/** Gives the requests that are out a moment to end. `undefined` where there are none. */
export function awaitRequests(): Promise<void> | undefined {
  if (!hasRequests()) return undefined;
  const deadline = hostTime.now() + UNWATCHED_REQUEST_MS;
  return rootPromise((resolve) => {
    const poller: Poller = new Poller(() =>
      hasRequests() && hostTime.now() < deadline ? poller.afterPause() : resolve(),
    );
    poller.soon();
  });
}
