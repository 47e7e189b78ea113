import type { ReactNode } from 'react';
import { STATUSES, type Status } from '#core/api/common';
import type { SweepSummary } from '#core/api/sweeps';
import { formatEstimate } from '#core/format';
import { ProgressBar } from '../components/states';
import { Stack } from '../components/surfaces';

export function sweepHref(id: string): string {
  return `/sweeps/${encodeURIComponent(id)}`;
}

/** Without simulation there is no latency, so such a sweep opens on area against clock. */
export function exploreHref({ id, synthesisOnly }: SweepSummary): string {
  return `/?sweep=${encodeURIComponent(id)}${synthesisOnly ? '&x=frequencyMhz' : ''}`;
}

/** The API calls a sweep done however its points ended; people want to know if it came to nothing or was stopped. */
export function shownStatus({ status, counts }: SweepSummary): Status {
  if (status !== 'done') return status;
  if (counts.cancelled > 0) return 'cancelled';
  return counts.failed > 0 && counts.done === 0 ? 'failed' : 'done';
}

const COUNT_ORDER: readonly Status[] = ['done', ...STATUSES.filter((status) => status !== 'done')];

export function SweepProgress({
  sweep: { counts, pointCount, secondsLeft },
}: {
  sweep: SweepSummary;
}): ReactNode {
  const parts = [
    { tone: 'good', value: counts.done },
    { tone: 'danger', value: counts.failed },
    { tone: 'accent', value: counts.running },
  ] as const;
  const texts = COUNT_ORDER.filter((status) => counts[status] > 0).map(
    (status) => `${counts[status].toLocaleString('en-US')} ${status}`,
  );
  if (secondsLeft) texts.push(`${formatEstimate(secondsLeft)} left`);
  return (
    <Stack gap={3}>
      <ProgressBar label="Points begun" total={pointCount} parts={parts} />
      <small>{texts.join(' · ')}</small>
    </Stack>
  );
}
