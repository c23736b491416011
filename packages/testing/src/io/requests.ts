import { nodeHost, realTime } from '@tickzone/core';
import { Poller, rootPromise } from '../run/real-waits';

const PATIENCE_MS = 250;

/** Whether Node has any request out, such as a file read, whoever made it. */
export function hasRequests(): boolean {
  return nodeHost?.realProcess.getActiveResourcesInfo().some((type) => type.includes('Req')) === true;
}

/** Gives the requests that are out a moment to end. `undefined` where there are none. */
export function awaitRequests(): Promise<void> | undefined {
  if (!hasRequests()) return undefined;
  const deadline = realTime.now() + PATIENCE_MS;
  return rootPromise((resolve) => {
    const poller: Poller = new Poller(() =>
      hasRequests() && realTime.now() < deadline ? poller.afterPause() : resolve(),
    );
    poller.soon();
  });
}
