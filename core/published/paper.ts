/** The source of every figure in this folder that names no other. */
export const PAPER = {
  author: 'C. Condo',
  title: 'A fixed latency ORBGRAND decoder architecture with LUT-aided error-pattern scheduling',
} as const;

export const PAPER_CREDIT = `${PAPER.author}, “${PAPER.title}”`;

/** The paper has one error-rate figure and one implementation table for each of its two codes. */
export type PaperCode = 'bch-127-113' | 'polar-128-105';
