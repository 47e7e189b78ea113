// Polynomials over GF(2): bit i is the coefficient of x^i.

export function degree(polynomial: bigint): number {
  return polynomial.toString(2).length - 1;
}

/** The checks that a word of n coefficients is a multiple of `generator`: column j is x^j mod generator. */
export function divisibilityChecks(generator: bigint, n: number): number[][] {
  const checks = degree(generator);
  const rows = Array.from({ length: checks }, () => new Array<number>(n));
  let remainder = 1n;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < checks; i++) rows[i][j] = Number((remainder >> BigInt(i)) & 1n);
    remainder <<= 1n;
    if (remainder >> BigInt(checks)) remainder ^= generator;
  }
  return rows;
}
