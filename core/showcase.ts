// Our own designs, which the first start builds.

type Input = Record<string, unknown>;

const SMALL = { n: 32, qMax: 1024, rMin: 0.6875, b: 5, schedule: 'ilwo' };

/** Quick to evaluate, and a front for one code from the smallest decoder to the fastest. */
export const FIRST_FRONT: readonly Input[] = [
  { ...SMALL, architecture: 'serial', qS: [1, 2, 4] },
  { ...SMALL, architecture: 'time-shared', qS: [8, 16] },
  { ...SMALL, architecture: 'wired', qS: 1024 },
];

export interface ShowcaseDesign {
  label: string;
  /** On the Paper page, it challenges the paper's designs, stands beside its rivals, or only fills the plot. */
  role: 'challenger' | 'rival' | 'plotted';
  input: Input;
}

const BCH = { code: 'bch-127-113', rMin: 0.656 };
const POLAR = { code: 'polar-128-105', rMin: 0.75 };
const WIRED = { architecture: 'wired', qS: 2048, sorterDepth: 4 };

/** They have the paper's codes, workloads and R_min. */
export const SHOWCASE_DESIGNS: readonly ShowcaseDesign[] = [
  { label: 'Wired, BCH', role: 'challenger', input: { ...BCH, ...WIRED } },
  { label: 'Wired, polar', role: 'challenger', input: { ...POLAR, ...WIRED } },
  { label: 'Time-shared, polar', role: 'rival', input: { ...POLAR, architecture: 'time-shared', qS: 8 } },
  { label: 'Time-shared, BCH', role: 'plotted', input: { ...BCH, architecture: 'time-shared', qS: 8 } },
  { label: 'Time-shared, wide', role: 'plotted', input: { ...BCH, architecture: 'time-shared', qS: 64 } },
  { label: 'Serial, BCH', role: 'plotted', input: { ...BCH, architecture: 'serial', qS: 1 } },
  { label: 'Serial, wide', role: 'plotted', input: { ...BCH, architecture: 'serial', qS: 4 } },
];
