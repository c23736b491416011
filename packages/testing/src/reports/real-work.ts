// What is said when a result may depend on real time after all. docs/real-time.md lists the cases.
import { warnOnce } from './warnings';
import { formatMs, listWork, type Work } from './work-list';

function warnAbout(work: Work[], what: string, remedy: string): void {
  const text = [what, listWork(work), remedy].join('\n\n');
  warnOnce(text, text);
}

export function warnOfUnendingWork(work: Work, ms: number): void {
  warnAbout(
    [work],
    `Real work had not ended after ${formatMs(ms)} ms of real time, so it is no longer waited for.`,
    "If it is only slow, raise the test's timeout. If it waits for the clock, or never ends, start it in background().",
  );
}

export function warnOfLateReply(work: Work): void {
  warnAbout(
    [work],
    'Data arrived on a socket after virtual time had jumped past the request for it, so the result may depend on real time. ' +
      'Nothing on the socket said that more was to come, as happens with pipelined queries.',
    'Await the reply in realTime(), which holds time until it has come: await realTime(() => Promise.all(queries)).',
  );
}
