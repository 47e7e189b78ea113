import type { ReactNode } from 'react';
import type { SweepPreview } from '#core/api/sweeps';
import { formatCount, formatEstimate, formatNumber, MISSING } from '#core/format';
import { SkippedList } from '../skipped-list';
import styles from './sweep-form.module.css';

export function PreviewFigures({
  preview,
  outdated,
}: {
  preview: SweepPreview | undefined;
  outdated: boolean;
}): ReactNode {
  const counts = {
    new: preview?.newCount,
    'already known': preview?.knownCount,
    invalid: preview?.invalidCount,
  };
  const seconds = preview?.newCount ? formatEstimate(preview.estimatedSeconds) : 'none';
  return (
    <section className={styles.preview} aria-label="Preview" aria-busy={outdated}>
      <div className={styles.counts} role="status">
        {Object.entries(counts).map(([what, count]) => (
          <div key={what}>
            <strong>{formatNumber(count)}</strong> <small>{what}</small>
          </div>
        ))}
      </div>
      <p>Estimated time: {preview ? seconds : MISSING}</p>
      {!!preview?.duplicateCount && (
        <small>
          {formatCount(preview.duplicateCount, 'combination')} left out as the same point as another.
        </small>
      )}
      {preview && <SkippedList open preview={preview} />}
    </section>
  );
}
