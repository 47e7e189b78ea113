/** Small enough to flatten. Between them they vary every parameter that changes the hardware or its activity. */
export const VALIDATION_POINTS: readonly Record<string, string | number>[] = [
  { n: 8, qMax: 16, qS: 8, rMin: 0.5, b: 4 },
  { n: 8, qMax: 48, qS: 48, rMin: 0.125, b: 2, schedule: 'hamming', code: 'bch-7-1', operatingSnrDb: 3 },
  { n: 8, qMax: 6, qS: 1, rMin: 0.625, b: 12, schedule: 'lwo', mapping: 'speed', operatingSnrDb: 2 },
  { n: 16, qMax: 32, qS: 16, rMin: 0.5, b: 6, qLut: 8, sorter: 'pruned' },
  {
    n: 16,
    qMax: 36,
    qS: 12,
    rMin: 0.75,
    b: 3,
    schedule: 'la-lwo',
    code: 'hamming-7-4',
    mapping: 'speed',
    operatingSnrDb: 4,
  },
  { n: 32, qMax: 8, qS: 4, rMin: 0.8125, b: 4, schedule: 'ilwo', sorter: 'full', operatingSnrDb: 7 },
  { architecture: 'wired', n: 16, qMax: 128, qS: 32, rMin: 0.5, b: 5, operatingSnrDb: 4 },
  {
    architecture: 'wired',
    n: 16,
    qMax: 200,
    qS: 200,
    rMin: 0.375,
    b: 4,
    schedule: 'lwo',
    sorterDepth: 1,
    mapping: 'speed',
  },
  { architecture: 'wired', n: 32, qMax: 96, qS: 48, b: 3, schedule: 'ilwo', sorterDepth: 3 },
  { architecture: 'time-shared', n: 16, qMax: 96, qS: 4, rMin: 0.5, b: 4, sorterDepth: 2, operatingSnrDb: 4 },
  { architecture: 'serial', n: 16, qMax: 64, qS: 1, rMin: 0.5, b: 5, operatingSnrDb: 4 },
  { n: 8, qMax: 16, qS: 8, rMin: 0.5, b: 4, clockGating: 'off' },
];

/** For the second and third library. */
export const FEWER_POINTS = [0, 6, 9, 10].map((index) => VALIDATION_POINTS[index]);

/** Mapped to every FPGA. The ROM and H of the last go to block RAM on the iCE40, whose model can be simulated. */
export const FPGA_POINTS: readonly Record<string, string | number>[] = [
  { n: 16, qMax: 16, qS: 8, rMin: 0.5, b: 4 },
  VALIDATION_POINTS[6],
  VALIDATION_POINTS[9],
  { architecture: 'serial', n: 32, qMax: 128, qS: 1, b: 5 },
];
