// Workers, threads and sandboxes share nothing but the disk, so each appends its records to a file of its own.
import type { NodeHost } from '@tickzone/core';

/** In the folder of one run of the user's command: what the tests are to do, and the folder that the records go to. */
export const PLAN_FILE = 'plan.json';
export const RECORDS_FOLDER = 'records';

type Files = typeof import('node:fs');

/** Returns a function that records a test at once, since a runner may kill its workers. It never throws. */
export function openJournal<Entry>(node: NodeHost, folder: string): (record: Entry) => void {
  // Taken now, so that no spy of a test sees a call.
  const { openSync, writeSync, closeSync } = node.builtin('fs');
  const { stringify } = JSON;
  const file = `${folder}/${node.realProcess.pid}-${node.builtin('crypto').randomUUID()}.jsonl`;
  let unwritten = '';
  return (record) => {
    unwritten += `${stringify(record)}\n`;
    try {
      const descriptor = openSync(file, 'a');
      try {
        writeSync(descriptor, unwritten);
        unwritten = '';
      } finally {
        closeSync(descriptor);
      }
    } catch {
      // The file system is mocked for now, or the command that reads it is over.
    }
  };
}

export function readJournals<Entry>(fs: Files, folder: string): Entry[] {
  // A suite may have emptied the temporary folder.
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
  return names.flatMap((name) => {
    // What follows the last line break was cut short by a kill.
    const lines = fs.readFileSync(`${folder}/${name}`, 'utf8').split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line) as Entry);
  });
}
