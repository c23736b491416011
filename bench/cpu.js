/** The CPU time of this process so far. Unlike the time on the wall, other processes hardly change it. */
function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

module.exports = { cpuMs };
