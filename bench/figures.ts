export const quantile = (numbers, share) => numbers.toSorted((a, b) => a - b)[Math.ceil(share * numbers.length) - 1];

export const median = (numbers) => quantile(numbers, 0.5);

export const mean = (numbers) => numbers.reduce((a, b) => a + b) / numbers.length;

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Prints a figure. One that misses its budget makes the run fail. */
export function report(title, figure, unit, { least = -Infinity, most = Infinity } = {}) {
  const isMet = figure >= least && figure <= most;
  const budget = most < Infinity ? `at most ${most}` : least > -Infinity ? `at least ${least}` : '';
  console.log(
    `${title.padEnd(60)}${figure.toFixed(1).padStart(8)} ${unit.padEnd(3)} ${budget}${isMet ? '' : '  MISSED'}`,
  );
  if (!isMet) process.exitCode = 1;
}
