import fc from 'fast-check';

/** Checks a property on a fixed seed, so that a failure repeats. */
export function checkProperty<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => void, numRuns = 100) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 20, numRuns },
  );
}
