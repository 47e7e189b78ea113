/** Each lane is a queue with its own slots on every worker, so that short work never waits behind long work. */
export const LANES = ['points', 'curves', 'quick'] as const;
export type Lane = (typeof LANES)[number];

/** The lane of each kind of job. A new kind is a row here and a processor in worker/processors/. */
export const JOB_LANES = {
  point: 'points',
  errorRate: 'curves',
  schedule: 'quick',
  technologyImport: 'quick',
  search: 'quick',
} as const satisfies Record<string, Lane>;

export type JobKind = keyof typeof JOB_LANES;

export function kindsOfLane(lane: Lane): JobKind[] {
  return (Object.keys(JOB_LANES) as JobKind[]).filter((kind) => JOB_LANES[kind] === lane);
}
