// What is said when a result may depend on real time after all. docs/real-time.md lists the cases.
import { splitCall } from './messages';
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
      'Nothing on the socket said that more was to come, as with a reply in several parts, or pipelined queries.',
    'Await the reply in realTime(), which holds time until it has come: await realTime(() => Promise.all(queries)).',
  );
}

export function warnOfSilentPeer(caller: string, work: Work[], stallLimit: number): void {
  warnAbout(
    work,
    `${caller}() set off real work that was then silent for ${formatMs(stallLimit)} ms of real time (stallLimit). ` +
      'The advance went on, and waited for no more real work.',
    'If it is only slow, raise stallLimit. If it is meant to get no answer, start it in background(), or start its server in the test.',
  );
}

export function warnOfSlowAdvance(caller: string, work: Work[], ms: number): void {
  warnAbout(
    work,
    `${caller}() was still waiting for real work that it set off after ${formatMs(ms)} ms of real time. ` +
      'The advance went on, and waited for no more real work.',
    "If there is only much of it, raise the test's timeout. If it never ends, start it in background().",
  );
}

/** For an error that follows a synchronous advance. That of another library has no `caller`. */
export function leftBehindNote(caller: string | undefined, work: Work[]): string {
  return [
    `${caller ? `${splitCall(caller)[0]}()` : 'A synchronous advance'} cannot wait for real work, and this was still out when the test failed:`,
    listWork(work),
    'To wait for it, make the test async and await its result. await tickAsync(ms) waits for what its timers set off.',
  ].join('\n\n');
}
