// Starts Debian's PostgreSQL and Redis on free loopback ports, with their data in a throwaway folder.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');

async function freePort() {
  const server = net.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Resolves once the program has printed `ready`. Gives a function that ends it. */
function serve(command, args, ready, options) {
  const child = spawn(command, args, options);
  const stop = () => (child.kill('SIGINT'), once(child, 'close'));
  let output = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text).includes(ready) && resolve(stop));
    child.on('error', reject).on('close', () => reject(new Error(`${command} ended:\n${output}`)));
  });
}

async function startPostgres(folder, password) {
  const versions = '/usr/lib/postgresql';
  const program = (name) => path.join(versions, fs.readdirSync(versions).sort().at(-1), 'bin', name);
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const options = { cwd: folder, ...(process.getuid() === 0 && { uid: idOf('-u'), gid: idOf('-g') }) };
  if (options.uid) fs.chownSync(folder, options.uid, options.gid);
  fs.writeFileSync(path.join(folder, 'password'), password);
  const login = ['--username=test', '--pwfile=password', '--auth=scram-sha-256'];
  execFileSync(program('initdb'), ['--pgdata=data', '--no-sync', '--locale=C', ...login], options);
  const port = await freePort();
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', '', '-F'];
  return [port, await serve(program('postgres'), args, 'ready to accept connections', options)];
}

async function startRedis(folder) {
  const port = await freePort();
  const args = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', folder, '--hz', '100'];
  return [port, await serve('redis-server', args, 'Ready to accept connections')];
}

/** Gives the options with which a client connects to each, and a function that ends both. */
async function startServers() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tickzone-databases-'));
  const [host, password] = ['127.0.0.1', 'test'];
  const [postgresPort, stopPostgres] = await startPostgres(folder, password);
  const [redisPort, stopRedis] = await startRedis(folder).catch(async (error) => {
    await stopPostgres();
    throw error;
  });
  return {
    addresses: {
      postgres: { host, port: postgresPort, user: 'test', password, database: 'postgres' },
      redis: { host, port: redisPort },
    },
    async stop() {
      await Promise.all([stopPostgres(), stopRedis()]);
      fs.rmSync(folder, { recursive: true });
    },
  };
}

module.exports = { startServers };
