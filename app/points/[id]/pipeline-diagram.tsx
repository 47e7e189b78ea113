import type { ReactNode } from 'react';
import type { Evaluation } from '#core/evaluation';
import { formatCount, formatPercent } from '#core/format';
import { ChartFrame } from '../../components/chart/chart-frame';
import { Notation } from '../../components/marks';
import styles from './pipeline-diagram.module.css';

const HEIGHT_PX = 146;
const PORT_PX = 58;
const BOX_TOP_PX = 58;
const BOX_PX = 62;

interface Part {
  title: string;
  lines: string[];
  /** What is stored above it. */
  memory?: { title: string; size: string; fixed?: boolean };
  /** The share of frames that it works on. */
  activation?: number;
}

/** A long run of pattern stages is cut to its first two and its last, with null for the gap. */
function partsOf({ point, design, power }: Evaluation, roomy: boolean): (Part | null)[] {
  const { n, qS, b, architecture } = point;
  const { patternStages, rows, sorter, sorterCycles } = design;
  const fixed = architecture === 'wired';
  const stage = (index: number): Part => ({
    title: `Stage ${index}`,
    lines: [qS === 1 ? `try ${index}` : `try ${(index - 1) * qS + 1}–${index * qS}`, '1 cycle'],
    memory: fixed
      ? { title: 'Wired', size: formatCount(qS, 'pattern'), fixed }
      : { title: 'Patterns', size: `${qS} × ${n} bits` },
    activation: power?.operating.stageActivation[index - 1],
  });
  const most = roomy ? 4 : 3;
  const stages =
    patternStages <= most
      ? Array.from({ length: patternStages }, (_, index) => stage(index + 1))
      : [stage(1), ...(roomy ? [stage(2)] : []), null, stage(patternStages)];
  return [
    { title: 'Sorter', lines: [`${sorter}, ${n} × ${b - 1} bits`, formatCount(sorterCycles, 'cycle')] },
    {
      title: 'Stage 0',
      lines: ['syndrome, permute', '1 cycle'],
      memory: { title: 'H', size: `${rows} × ${n} bits` },
    },
    ...stages,
    { title: 'Output', lines: ['undo the sort', '1 cycle'] },
  ];
}

function Box({
  part: { title, lines, memory, activation },
  width,
}: {
  part: Part;
  width: number;
}): ReactNode {
  const middle = width / 2;
  return (
    <>
      <rect className={styles.logic} y={BOX_TOP_PX} width={width} height={BOX_PX} rx={5} />
      <text className={styles.title} x={middle} y={BOX_TOP_PX + 19}>
        {title}
      </text>
      {lines.map((line, index) => (
        <text key={line} className={styles.detail} x={middle} y={BOX_TOP_PX + 36 + 14 * index}>
          {line}
        </text>
      ))}
      {memory && (
        <>
          <rect
            className={styles.memory}
            strokeDasharray={memory.fixed ? '3 3' : undefined}
            x={6}
            y={2}
            width={width - 12}
            height={38}
            rx={5}
          />
          <text className={styles.title} x={middle} y={18}>
            {memory.title}
          </text>
          <text className={styles.detail} x={middle} y={32}>
            {memory.size}
          </text>
          <path className={styles.wire} d={`M${middle} 40V${BOX_TOP_PX}m-3-5l3 5 3-5`} />
        </>
      )}
      {activation !== undefined && (
        <text className={styles.detail} x={middle} y={BOX_TOP_PX + BOX_PX + 18}>
          {formatPercent(activation, 2)} of frames
        </text>
      )}
    </>
  );
}

function Drawing({ evaluation, width }: { evaluation: Evaluation; width: number }): ReactNode {
  const parts = partsOf(evaluation, width > 900);
  const gapPx = width > 900 ? 26 : 12;
  const boxes = parts.filter(Boolean).length;
  const breakPx = 22;
  const boxPx = (width - 2 * PORT_PX - (parts.length - 1) * gapPx - (parts.length - boxes) * breakPx) / boxes;
  const wireY = BOX_TOP_PX + BOX_PX / 2;
  const arrow = (from: number, to: number): string => `M${from} ${wireY}H${to}m-5-3l5 3-5 3`;
  let next = PORT_PX;
  const placed = parts.map((part) => {
    const left = next;
    next += (part ? boxPx : breakPx) + gapPx;
    return { part, left };
  });
  const label = `Pipeline: ${parts.map((part) => part?.title ?? 'further stages').join(', ')}`;
  return (
    <svg width={width} height={HEIGHT_PX} role="img" aria-label={label}>
      <text className={styles.detail} x={PORT_PX / 2} y={wireY - 9}>
        LLRs
      </text>
      <text className={styles.detail} x={width - PORT_PX / 2} y={wireY - 9}>
        codeword
      </text>
      <path className={styles.wire} d={arrow(width - PORT_PX, width - 4)} />
      {placed.map(({ part, left }, index) => (
        <g key={left}>
          <path className={styles.wire} d={arrow(index === 0 ? 4 : left - gapPx, left)} />
          <g transform={`translate(${left} 0)`}>
            {part ? (
              <Box part={part} width={boxPx} />
            ) : (
              <text className={styles.title} x={breakPx / 2} y={wireY + 1}>
                …
              </text>
            )}
          </g>
        </g>
      ))}
    </svg>
  );
}

export function PipelineDiagram({ evaluation }: { evaluation: Evaluation }): ReactNode {
  const { design, metrics, power } = evaluation;
  const description = [
    `Q_max / Q_S gives ${formatCount(design.patternStages, 'pattern stage')}.`,
    metrics.latencyCycles !== null &&
      `A frame may enter in every cycle and leaves ${metrics.latencyCycles} cycles later.`,
    power && `Under each stage is how often it works at ${power.operating.snrDb} dB.`,
  ];
  return (
    <ChartFrame
      title="Pipeline"
      description={<Notation text={description.filter(Boolean).join(' ')} />}
      fileName="pipeline"
      height={HEIGHT_PX}
    >
      {(width) => <Drawing {...{ evaluation, width }} />}
    </ChartFrame>
  );
}
