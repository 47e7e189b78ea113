import type { ReactNode } from 'react';
import type { SweepPreview } from '#core/api/sweeps';
import { formatCount, formatSetting } from '#core/format';
import type { ParameterKey } from '#core/parameters';
import { Notation } from '../components/marks';
import styles from './sweeps.module.css';

/** The combinations of a grid that are no valid point, each with its reason. */
export function SkippedList({
  preview: { invalid, invalidCount },
  open,
}: {
  preview: SweepPreview;
  open?: boolean;
}): ReactNode {
  if (invalidCount === 0) return null;
  // Only what differs between them tells the combinations apart.
  const tellsApart = (key: string, field: string | undefined): boolean =>
    key === field || invalid.some(({ values }) => values[key] !== invalid[0].values[key]);
  return (
    <details open={open}>
      <summary>{formatCount(invalidCount, 'invalid combination')} skipped</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <ul className={styles.skipped} tabIndex={0} aria-label="Skipped combinations">
        {[...invalid.entries()].map(([place, { values, message, field }]) => {
          const settings = Object.entries(values).filter(([key]) => tellsApart(key, field));
          return (
            <li key={place}>
              <Notation
                text={settings.map(([key, value]) => formatSetting(key as ParameterKey, value)).join(', ')}
              />
              <small>
                <Notation text={message} />
              </small>
            </li>
          );
        })}
        {invalidCount > invalid.length && <li>and {formatCount(invalidCount - invalid.length, 'other')}</li>}
      </ul>
    </details>
  );
}
