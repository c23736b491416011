// The set-up file that moves a surveyed suite to virtual time.
import { SURVEY_SHOWN } from '../base/limits';
import { SAME_MEANING, type Plan } from './records';

const INDENT = '    ';

/** By runner, how the file is loaded after Tickzone's own. */
const LOADING: Record<string, string | undefined> = {
  jest: "setupFiles: ['tickzone/jest', './FILE']",
  vitest: "setupFiles: ['tickzone/vitest', './FILE']",
  mocha: '--require tickzone/mocha --require ./FILE',
  'node-test': '--import tickzone/node-test --import ./FILE',
  jasmine: '--require=tickzone/jasmine --helper=FILE',
};

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

/** An option whose value is a list: one item a row while they are few, and else as many as a row holds. */
function list(name: string, items: string[]): string[] {
  const rows: string[] = [];
  for (const item of items) {
    const joined = `${rows.at(-1)} ${item},`;
    if (items.length > SURVEY_SHOWN.rows && rows.length > 0 && joined.length <= SURVEY_SHOWN.width)
      rows[rows.length - 1] = joined;
    else rows.push(`${INDENT}${item},`);
  }
  return rows.length > 0 ? [`  ${name}: [`, ...rows, '  ],'] : [`  ${name}: [],`];
}

/** Its lines. It ends with the last call, and the comments at its top say where it goes. */
export function setUpFile({ allowLeaks, except }: Plan, runner = ''): string[] {
  const isModule = runner === 'vitest';
  const name = `tickzone.setup.${isModule ? 'mjs' : 'cjs'}`;
  const loading = LOADING[runner]?.replace('FILE', name) ?? "your runner's set-up files, after Tickzone's";
  return [
    `// ${name}. Load it with ${loading}`,
    isModule
      ? "import { configure, useFakeAsync } from 'tickzone/testing';"
      : "const { configure, useFakeAsync } = require('tickzone/testing');",
    'configure({',
    ...list('allowLeaks', allowLeaks),
    '});',
    'useFakeAsync({',
    ...Object.entries(SAME_MEANING).map(
      ([option, value]) => `  ${option}: ${typeof value === 'string' ? quoted(value) : value},`,
    ),
    ...(except.length > 0 ? list('except', except.map(quoted)) : []),
    '});',
  ];
}
