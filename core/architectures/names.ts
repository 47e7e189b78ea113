/** Each name has an entry in index.ts. Forms and searches list them in this order. */
export const ARCHITECTURES = ['programmable', 'wired', 'time-shared', 'serial'] as const;

export type ArchitectureName = (typeof ARCHITECTURES)[number];

/** The paper's. */
export const DEFAULT_ARCHITECTURE: ArchitectureName = 'programmable';
