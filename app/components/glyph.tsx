import type { ReactNode } from 'react';

const DRAWINGS = {
  front:
    'M3 3h4v5h6v5M2 3a1 1 0 1 0 2 0 1 1 0 1 0-2 0M6 8a1 1 0 1 0 2 0 1 1 0 1 0-2 0M12 13a1 1 0 1 0 2 0 1 1 0 1 0-2 0',
  theme: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M8 5l3.5-1.8M8 8.2l5.4-2.8M8 11.4l6-3.1',
  plus: 'M8 3v10M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  check: 'M3 8.5l3.2 3L13 4.5',
  down: 'M4.5 6.5L8 10l3.5-3.5',
  up: 'M4.5 9.5L8 6l3.5 3.5',
  download: 'M8 2.5V10M4.8 7L8 10.2 11.2 7M3 13.5h10',
  info: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 7.5V11M8 5.2v.1',
  alert: 'M8 2.2L1.8 13.3h12.4zM8 6.5v3M8 11.4v.1',
  link: 'M6.5 9.5l3-3M7 4.5l1-1a3 3 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3 3 0 0 1 3.5 8l1-1',
};

export type GlyphName = keyof typeof DRAWINGS;

/** A decorative icon in the colour of the text around it. */
export function Glyph({ name, size = 15 }: { name: GlyphName; size?: number }): ReactNode {
  return (
    <svg width={size} height={size} viewBox="0 0 16 16" aria-hidden="true" style={{ flex: 'none' }}>
      <path
        d={DRAWINGS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.4}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
