import type { SVGProps } from 'react';
import { cssColour } from '#core/explore/palette';
import type { SeriesStyle } from '#core/explore/plot';

export const MARK_RADIUS = 3.5;

const DASHES = { solid: undefined, dashed: '6 4', dotted: '1.5 3' };

export function markPaint({ colour, hollow, opacity }: SeriesStyle): SVGProps<SVGPathElement> {
  return hollow
    ? { fill: 'none', stroke: cssColour(colour), strokeWidth: 1.3, strokeOpacity: opacity }
    : { fill: cssColour(colour), fillOpacity: opacity };
}

export function linePaint({ colour, line = 'solid', opacity }: SeriesStyle): {
  stroke: string;
  strokeWidth: number;
  strokeDasharray: string | undefined;
  strokeOpacity: number | undefined;
} {
  return {
    stroke: cssColour(colour),
    strokeWidth: 1.5,
    strokeDasharray: DASHES[line],
    strokeOpacity: opacity,
  };
}
