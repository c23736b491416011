// Jest runs this for `ordinary.js`. It prints the CPU milliseconds of each run of one workload.
const { cpuMs } = require('./cpu');
const workloads = require('./ordinary-workloads');

const { WORKLOAD, RUNS } = process.env;

test(
  WORKLOAD,
  async () => {
    const { run, result } = workloads[WORKLOAD];
    const times = [];
    while (times.length < Number(RUNS)) {
      const start = cpuMs();
      const actual = await run();
      times.push(cpuMs() - start);
      expect(actual).toBe(result);
    }
    process.stdout.write(`${JSON.stringify(times)}\n`);
  },
  120_000,
);
