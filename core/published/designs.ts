// The six designs of the implementation tables in the paper that paper.ts credits.
import { emptyMetrics } from '../metrics';
import type { PaperDesign } from './published-design';

export { PAPER_CREDIT } from './paper';
export type { PaperDesign, PublishedDesign } from './published-design';
export { RIVAL_DESIGNS } from './rivals';

const TSMC_7NM = { resultType: 'synthesis', technologyNm: 7, supplyV: 0.5, worstCase: null } as const;
const BCH = { ...TSMC_7NM, table: 'bch-127-113', codeName: 'BCH(127,113)', operatingSnrDb: 5.75 } as const;
const POLAR = {
  ...TSMC_7NM,
  table: 'polar-128-105',
  codeName: 'PC(128,105)+CRC(11)',
  operatingSnrDb: 7.4,
} as const;
const SHARED_INPUT = {
  n: 128,
  qMax: 8192,
  b: 8,
  schedule: 'la-ilwo',
  qLut: 512,
  architecture: 'programmable',
} as const;
const WIDE_STAGES = { ...emptyMetrics(), frequencyMhz: 616, latencyCycles: 25, latencyNs: 40.58 };
const NARROW_STAGES = { ...emptyMetrics(), frequencyMhz: 701, latencyCycles: 41, latencyNs: 58.49 };

export const PAPER_DESIGNS: readonly PaperDesign[] = [
  {
    ...BCH,
    id: 'a-bch',
    label: 'A_BCH',
    description: 'Any code rate: H has 127 rows.',
    input: { ...SHARED_INPUT, qS: 512, rMin: 1 / 128, code: BCH.table },
    stageCount: 18,
    metrics: {
      ...WIDE_STAGES,
      bitsPerCycle: 113,
      throughputGbps: 69.61,
      areaMm2: 5.16,
      areaEfficiencyGbpsPerMm2: 13.49,
      powerMw: 277.66,
      energyPjPerBit: 3.99,
    },
    scaledTo20Nm: { areaMm2: 18.58, areaEfficiencyGbpsPerMm2: 3.75 },
    notes: [
      'The paper’s conclusion gives this 69.61 Gb/s to the polar code; by its tables it is the BCH code’s.',
    ],
  },
  {
    ...BCH,
    id: 'b',
    label: 'B',
    description: 'A_BCH with H cut to 44 rows.',
    input: { ...SHARED_INPUT, qS: 512, rMin: 0.656, code: BCH.table },
    stageCount: 18,
    metrics: {
      ...WIDE_STAGES,
      bitsPerCycle: 113,
      throughputGbps: 69.61,
      areaMm2: 3.7,
      areaEfficiencyGbpsPerMm2: 18.81,
      powerMw: 196.67,
      energyPjPerBit: 2.83,
    },
    scaledTo20Nm: { areaMm2: 13.32, areaEfficiencyGbpsPerMm2: 3.05 },
    notes: ['Area efficiency at 20 nm is printed as 3.05; the table’s own throughput and area give 5.23.'],
  },
  {
    ...BCH,
    id: 'c',
    label: 'C',
    description: 'B with twice the stages, each half as wide.',
    input: { ...SHARED_INPUT, qS: 256, rMin: 0.656, code: BCH.table },
    stageCount: 34,
    metrics: {
      ...NARROW_STAGES,
      bitsPerCycle: 113,
      throughputGbps: 79.21,
      areaMm2: 4.05,
      areaEfficiencyGbpsPerMm2: 19.56,
      powerMw: 204.06,
      energyPjPerBit: 2.58,
    },
    scaledTo20Nm: { areaMm2: 14.58, areaEfficiencyGbpsPerMm2: 5.23 },
    notes: ['Area efficiency at 20 nm is printed as 5.23; the table’s own throughput and area give 5.43.'],
  },
  {
    ...POLAR,
    id: 'a-pc',
    label: 'A_PC',
    description: 'The hardware of A_BCH, decoding the polar code.',
    input: { ...SHARED_INPUT, qS: 512, rMin: 1 / 128, code: POLAR.table },
    stageCount: 18,
    metrics: {
      ...WIDE_STAGES,
      bitsPerCycle: 105,
      throughputGbps: 64.68,
      areaMm2: 5.16,
      areaEfficiencyGbpsPerMm2: 12.53,
      powerMw: 269.1,
      energyPjPerBit: 4.16,
    },
    scaledTo20Nm: { areaMm2: 18.58, areaEfficiencyGbpsPerMm2: 3.48 },
    notes: [],
  },
  {
    ...POLAR,
    id: 'd',
    label: 'D',
    description: 'A_PC with H cut to 32 rows.',
    input: { ...SHARED_INPUT, qS: 512, rMin: 0.75, code: POLAR.table },
    stageCount: 18,
    metrics: {
      ...WIDE_STAGES,
      bitsPerCycle: 105,
      throughputGbps: 64.68,
      areaMm2: 3.38,
      areaEfficiencyGbpsPerMm2: 19.13,
      powerMw: 167.26,
      energyPjPerBit: 2.59,
    },
    scaledTo20Nm: { areaMm2: 12.168, areaEfficiencyGbpsPerMm2: 5.31 },
    notes: [],
  },
  {
    ...POLAR,
    id: 'e',
    label: 'E',
    description: 'D with twice the stages, each half as wide.',
    input: { ...SHARED_INPUT, qS: 256, rMin: 0.75, code: POLAR.table },
    stageCount: 34,
    metrics: {
      ...NARROW_STAGES,
      bitsPerCycle: 105,
      throughputGbps: 73.61,
      areaMm2: 3.7,
      areaEfficiencyGbpsPerMm2: 19.89,
      powerMw: 170.84,
      energyPjPerBit: 2.32,
    },
    scaledTo20Nm: { areaMm2: 13.32, areaEfficiencyGbpsPerMm2: 5.53 },
    notes: [],
  },
];

/** The shares of frames that the paper's text gives for Q_S = 512 at each code's operating SNR. */
export const PAPER_ACTIVITY = {
  'bch-127-113': { snrDb: 5.75, cleanShare: 0.54, stage2Share: 0.003, stage2IsUpperBound: false },
  'polar-128-105': { snrDb: 7.4, cleanShare: 0.84, stage2Share: 1e-6, stage2IsUpperBound: true },
} as const;
