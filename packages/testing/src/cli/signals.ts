// Passes signals on to a command, each once. A terminal sends Ctrl-C to the whole process group, so the command has
// it already, and many runners take a second one as "quit now". `kill` sends a signal to us alone.
const { spawn } = process.getBuiltinModule('child_process');

export const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** Node does not say to whom a signal was sent. A `cat` in our group does: it dies of the signal, or echoes on. */
class Witness {
  private readonly cat = spawn('ulimit -c 0; exec cat', { shell: true, stdio: ['pipe', 'pipe', 'ignore'] });
  private readonly ended = new Promise<NodeJS.Signals | null>((resolve) => {
    this.cat.on('exit', (_, signal) => resolve(signal)).on('error', () => resolve(null));
    this.cat.stdin.on('error', () => {});
  });

  /** Once that is so it stays so, since `npx` gets the group's signal too, and sends it to us again. */
  async wasSentToGroup(signal: NodeJS.Signals): Promise<boolean> {
    const echoed = new Promise((resolve) => this.cat.stdout.once('data', resolve));
    this.cat.stdin.write('\n');
    return (await Promise.race([this.ended, echoed])) === signal;
  }

  dismiss(): void {
    this.cat.stdin.end();
  }
}

/** Calls `send` with each signal that has reached only this process. Returns a function that stops that. */
export function relaySignals(send: (signal: NodeJS.Signals) => void): () => void {
  // On Windows every signal comes from the console, and goes to all its processes.
  const witness = process.platform === 'win32' ? undefined : new Witness();
  let wasSignalled = false;
  const relay = async (signal: NodeJS.Signals): Promise<void> => {
    wasSignalled = true;
    if (witness && !(await witness.wasSentToGroup(signal))) send(signal);
  };
  for (const signal of SIGNALS) process.on(signal, relay);
  return () => {
    witness?.dismiss();
    // The copy from `npx` may still be on its way, and must not cut our report short.
    if (!wasSignalled) for (const signal of SIGNALS) process.off(signal, relay);
  };
}
