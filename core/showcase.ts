/** Our own designs that stand beside the paper's, one for each of its codes, with its workload and its R_min. */
export const SHOWCASE_DESIGNS: readonly { label: string; input: Record<string, unknown> }[] = [
  {
    label: 'Wired, BCH',
    input: { architecture: 'wired', code: 'bch-127-113', rMin: 0.656, qS: 2048, sorterDepth: 4 },
  },
  {
    label: 'Wired, polar',
    input: { architecture: 'wired', code: 'polar-128-105', rMin: 0.75, qS: 2048, sorterDepth: 4 },
  },
];
