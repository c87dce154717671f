export function printTable(title, header, rows) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  console.log(['', title, '', ...[header, widths.map((width) => '-'.repeat(width)), ...rows].map(line)].join('\n'));
}

/** A target that is missed sets the exit status. */
export function printTargets(title, measures) {
  const rows = measures.map(({ name, value, least, most, digits = 2 }) => {
    const holds = least === undefined ? value <= most : value >= least;
    if (!holds) process.exitCode = 1;
    return [
      name,
      value.toFixed(digits),
      least === undefined ? `at most ${most}` : `at least ${least}`,
      holds ? 'yes' : 'NO',
    ];
  });
  printTable(title, ['Measure', 'Result', 'Target', 'Holds'], rows);
}

/** Bytes of heap in use after a garbage collection. */
export async function heapOf(cdp) {
  await cdp.send('HeapProfiler.collectGarbage');
  return (await cdp.send('Runtime.getHeapUsage')).usedSize;
}
