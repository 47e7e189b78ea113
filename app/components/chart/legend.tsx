import type { ReactNode } from 'react';
import type { LegendEntry, SeriesStyle } from '#core/explore/plot';
import { Notation } from '../marks';
import styles from './chart.module.css';
import { markPath } from './mark-shapes';
import { linePaint, MARK_RADIUS, markPaint } from './series-paint';

/** How a series is drawn, in small. */
export function Swatch({ style }: { style: SeriesStyle }): ReactNode {
  const width = style.line ? 24 : 14;
  return (
    <svg width={width} height={14} aria-hidden="true" className={styles.swatch}>
      {style.line && <path d={`M0 7H${width}`} {...linePaint(style)} />}
      {style.shape && (
        <path
          d={`M${width / 2} 7${markPath(style.shape, Math.min(4.5, style.size ?? MARK_RADIUS))}`}
          {...markPaint(style)}
        />
      )}
    </svg>
  );
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactNode {
  if (entries.length === 0) return null;
  return (
    <ul className={styles.legend} aria-label="Legend" data-legend>
      {entries.map((entry, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: users may give two series one name
        <li key={index} title={entry.name}>
          <Swatch style={entry} />
          <Notation text={entry.name} />
        </li>
      ))}
    </ul>
  );
}
