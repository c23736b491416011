// What the command says when there is nothing to report.

export const USAGE = `Usage: npx tickzone survey <test command>

Runs your tests with Tickzone's checks only observing. Then it lists the lines that leak timers and
the files that really sleep, and prints a set-up file that moves the suite to virtual time. It has
tried that file in a few more runs, unless --once comes before the command. The tests must load
Tickzone's set-up file for their runner.

  npx tickzone survey npm test
  npx tickzone survey jest src/cart
  npx tickzone survey vitest run
  npx tickzone survey "tsc && mocha"`;

/** `name` is that of our command, which reaches the tests through the environment's `variable`. */
export function noSetUpFile(name: string, variable: string): string {
  return `tickzone ${name} saw no test, because none ran with Tickzone's set-up file loaded.
Add the line for your runner, and run the ${name} again:

  Jest       setupFiles: ['tickzone/jest']
  Vitest     test: { setupFiles: ['tickzone/vitest'] }
  Mocha      --require tickzone/mocha
  node:test  --import tickzone/node-test
  Jasmine    --require=tickzone/jasmine

If it is there, check that the command runs tests on Node, and that no cache, container or task
runner keeps the environment variable ${variable} from them.`;
}

export function cannotRun(name: string, program: string, { code, message }: NodeJS.ErrnoException): string {
  const cause = code === 'ENOENT' ? 'command not found, on the PATH or in node_modules/.bin' : message;
  return (
    `tickzone ${name} cannot run "${program}": ${cause}.\n` +
    `Give the command that runs your tests, such as: npx tickzone ${name} npm test`
  );
}
