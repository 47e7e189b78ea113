import type { ReactNode } from 'react';
import type { CodeDetail } from '#core/api/codes';
import { formatCount, formatPercent } from '#core/format';
import { ChartFrame } from '../components/chart/chart-frame';
import { useWidth } from '../hooks/use-width';

const MAX_CELL_PX = 24;
const MAX_HEIGHT_PX = 520;
/** Room for the row and column numbers. */
const LEFT_PX = 26;
const TOP_PX = 18;
/** The card's padding and border on both sides. */
const CARD_PX = 30;

/** One rectangle for each run of ones, in units of cells. */
function onesPath(matrix: readonly number[][]): string {
  const runs = matrix.flatMap((row, i) =>
    [...row.join('').matchAll(/1+/g)].map(
      ({ 0: { length }, index }) => `M${index} ${i}h${length}v1h-${length}z`,
    ),
  );
  return runs.join('');
}

/** Indices at a power-of-two spacing wide enough for their labels. */
function ticks(count: number, cellPx: number): number[] {
  const step = 2 ** Math.max(0, Math.ceil(Math.log2(28 / cellPx)));
  return Array.from({ length: Math.ceil(count / step) }, (_, i) => i * step);
}

export function MatrixPicture({ code: { id, n, parityCheck } }: { code: CodeDetail }): ReactNode {
  const [measured, outerWidth] = useWidth();
  const rows = parityCheck.length;
  const fitting = Math.min(MAX_CELL_PX, MAX_HEIGHT_PX / rows, (outerWidth - CARD_PX - LEFT_PX) / n);
  // Whole pixels keep all cells the same size.
  const cellPx = Math.max(1, Math.floor(fitting));
  const height = TOP_PX + Math.max(rows * cellPx, 8) + 4;
  const ones = parityCheck.flat().filter(Boolean).length;
  const summary = `${formatCount(rows, 'row')} by ${n} columns, with ${formatCount(ones, 'one')} (${formatPercent(ones / (rows * n))})`;
  return (
    <div ref={measured}>
      <ChartFrame
        title="Parity-check matrix"
        description={`${summary}. A filled cell is a one.`}
        fileName={id}
        height={height}
      >
        {(width) => (
          <svg width={width} height={height} role="img" aria-label={`H: ${summary}`} fontSize={10}>
            <g transform={`translate(${LEFT_PX} ${TOP_PX})`} fill="var(--muted)">
              {ticks(n, cellPx).map((j) => (
                <text key={j} x={(j + 0.5) * cellPx} y={-6} textAnchor="middle">
                  {j}
                </text>
              ))}
              {ticks(rows, cellPx).map((i) => (
                <text key={i} x={-6} y={(i + 0.5) * cellPx + 3.5} textAnchor="end">
                  {i}
                </text>
              ))}
              <g transform={`scale(${cellPx})`} shapeRendering="crispEdges">
                <rect width={n} height={rows} fill="var(--sunken)" />
                <path d={onesPath(parityCheck)} fill="var(--accent)" />
              </g>
            </g>
          </svg>
        )}
      </ChartFrame>
    </div>
  );
}
