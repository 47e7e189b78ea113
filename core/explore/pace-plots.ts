// The charts of a decoder whose cycles depend on the frame.
import type { Evaluation, PaceReport } from '../evaluation';
import { SNR_AXIS } from './evaluation-plots';
import { categoryColour, GREY, INK } from './palette';
import type { Plot } from './plot';

/** The share of frames that take at least each latency. */
export function latencyDistribution({ latencyTail, operating }: PaceReport): Plot {
  const points = latencyTail
    .filter(({ share }) => share > 0)
    .map(({ cycles, share }) => ({ x: cycles, y: share }));
  const ends = [1, Math.min(0.1, ...points.map(({ y }) => y))];
  const upright = (name: string, x: number, line: 'dashed' | 'dotted'): Plot['series'][number] => ({
    name,
    colour: GREY,
    line,
    points: ends.map((y) => ({ x, y })),
  });
  return {
    x: { label: 'Latency (cycles)', scale: 'log' },
    y: { label: 'Share of frames that take at least this', scale: 'log' },
    series: [
      { name: 'Frames', colour: categoryColour(0), line: 'solid', shape: 'circle', size: 2.2, points },
      upright('Average', operating.latencyCycles, 'dotted'),
      upright('Worst case', latencyTail[latencyTail.length - 1].cycles, 'dashed'),
    ],
  };
}

/** In bits a cycle where the design has no clock. */
export function throughputAgainstSnr(
  { bySnr, operating }: PaceReport,
  { design, timing, metrics }: Evaluation,
): Plot {
  const mark = ({ snrDb, cyclesPerFrame }: PaceReport['operating']): { x: number; y: number } => ({
    x: snrDb,
    y: design.code.k / cyclesPerFrame / (timing?.periodNs ?? 1),
  });
  const worst = bySnr.map(({ snrDb }) => ({
    x: snrDb,
    y: (timing ? metrics.throughputGbps : metrics.bitsPerCycle) ?? Number.NaN,
  }));
  return {
    x: SNR_AXIS,
    y: { label: `Throughput (${timing ? 'Gb/s' : 'bits/cycle'})`, scale: 'log' },
    series: [
      {
        name: 'Average',
        colour: categoryColour(0),
        line: 'solid',
        shape: 'circle',
        size: 2.8,
        points: bySnr.map(mark),
      },
      { name: 'Worst case', colour: GREY, line: 'dashed', points: worst },
      {
        name: 'Operating point',
        colour: INK,
        shape: 'circle',
        hollow: true,
        size: 7,
        points: [mark(operating)],
      },
    ],
  };
}
