function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** How many processes measure each figure. */
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
/** Tests run cold, so a figure is the median of a process's first few runs. */
const RUNS_PER_PROCESS = 5;

/** For each way to measure, the median of its results. They take turns, so that a busy moment hits all alike. */
async function inTurns(measures) {
  const results = measures.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, measure] of measures.entries()) results[index].push(await measure());
  }
  return results.map((values) => (values[0] === undefined ? undefined : median(values)));
}

const verdict = (met) => (met ? 'met' : 'MISSED');

/** Prints a Markdown table, so that docs/benchmarks.md can take it as it is. */
function printTable(header, rows) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  console.log([header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n') + '\n');
}

module.exports = { inTurns, median, printTable, RUNS_PER_PROCESS, verdict };
