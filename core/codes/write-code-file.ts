type Matrix = readonly (readonly number[])[];

/** Padded with zeros, which is what most readers of the format expect. */
function alist(matrix: Matrix): string {
  const ones = (bits: readonly number[]): number[] => bits.flatMap((bit, i) => (bit ? [i + 1] : []));
  const halves = [matrix[0].map((_, j) => ones(matrix.map((row) => row[j]))), matrix.map(ones)];
  const weights = halves.map((lists) => lists.map((list) => list.length));
  const largest = weights.map((half) => Math.max(...half));
  const padded = halves.flatMap((lists, half) =>
    lists.map((list) => Array.from({ length: largest[half] }, (_, i) => list[i] ?? 0)),
  );
  return dense([halves.map((lists) => lists.length), largest, ...weights, ...padded]);
}

function dense(matrix: Matrix): string {
  return matrix.map((row) => `${row.join(' ')}\n`).join('');
}

/** Writers of H by format. `readCodeFile` reads each back. */
export const CODE_FILE_WRITERS = { alist, dense } as const;
