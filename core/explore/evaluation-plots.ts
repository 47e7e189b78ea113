// The charts of one evaluated point, or of a few side by side.
import { BLOCK_LABELS, BLOCKS } from '../blocks';
import type { AreaReport, BlerPoint, PowerAtSnr, PowerReport, Verification } from '../evaluation';
import { totalPowerMw, ungatedPowerMw } from '../power-notes';
import { blockBars, stackedBlocks } from './block-plots';
import { type Colour, categoryColour, GREY, INK } from './palette';
import { type BarPlot, type Plot, type PlotAxis, type Series, SHAPES } from './plot';

export const SNR_AXIS: PlotAxis = { label: 'Eb/N0 (dB)', scale: 'linear' };
const MOST_STAGE_BARS = 16;
const MOST_STAGE_CURVES = 6;

const POWER_PARTS = [
  { key: 'leakageMw', name: 'Leakage' },
  { key: 'clockMw', name: 'Clock' },
  { key: 'switchingMw', name: 'Switching' },
] as const;

/** Small decoders are easier to read in µm², and large ones in mm². */
export function areaUnit(largestUm2: number): { unit: string; um2: number } {
  return largestUm2 < 1e6 ? { unit: 'µm²', um2: 1 } : { unit: 'mm²', um2: 1e6 };
}

export function areaByBlock({ byBlock, total }: AreaReport): BarPlot {
  const { unit, um2 } = areaUnit(total.areaUm2);
  return blockBars(`Area (${unit})`, 'Area', (block) => byBlock[block].areaUm2 / um2);
}

/** A bar for each design, stacked by block; as `shares`, every bar is 100 % long. */
export function stackedAreas(
  designs: readonly { name: string; area: AreaReport }[],
  shares = false,
): BarPlot {
  const { unit, um2 } = areaUnit(Math.max(0, ...designs.map(({ area }) => area.total.areaUm2)));
  return stackedBlocks(
    shares ? 'Share of the area (%)' : `Area (${unit})`,
    designs.map(({ name, area: { byBlock, total } }) => ({
      name,
      amountOf: (block) => byBlock[block].areaUm2 / (shares ? total.areaUm2 / 100 : um2),
    })),
  );
}

export function powerByBlock({ byBlock }: PowerReport): BarPlot {
  const blocks = BLOCKS.toSorted((a, b) => totalPowerMw(byBlock[b]) - totalPowerMw(byBlock[a]));
  return {
    label: 'Power (mW)',
    categories: blocks.map((block) => BLOCK_LABELS[block]),
    series: POWER_PARTS.map(({ key, name }, index) => ({
      name,
      colour: categoryColour(index),
      values: blocks.map((block) => byBlock[block][key]),
    })),
  };
}

/** Many stages, or the steps of a decoder that searches `inSteps`, are taken several to a bar. */
export function framesByEnding(
  { endedInStage: [clean = 0, ...stages], abandoned }: Verification,
  inSteps = false,
): BarPlot {
  const word = inSteps ? 'Step' : 'Stage';
  const perBar = Math.max(1, Math.ceil(stages.length / MOST_STAGE_BARS));
  const bars = Array.from({ length: Math.ceil(stages.length / perBar) }, (_, index) => {
    const [first, last] = [index * perBar + 1, Math.min(stages.length, (index + 1) * perBar)];
    const frames = stages.slice(first - 1, last).reduce((sum, count) => sum + count, 0);
    return { name: first === last ? `${word} ${first}` : `${word}s ${first} to ${last}`, frames };
  });
  return {
    label: 'Frames',
    categories: ['Hard decision', ...bars.map(({ name }) => name), 'Abandoned'],
    series: [
      {
        name: 'Frames',
        colour: categoryColour(0),
        values: [clean, ...bars.map(({ frames }) => frames), abandoned],
      },
    ],
  };
}

/** Where no error was seen the value is only a bound, which is drawn apart from the curve. */
export function blerPlot(
  curves: readonly { name: string; points: readonly BlerPoint[] }[],
  targets: readonly number[],
): Plot {
  const bounds = (points: readonly BlerPoint[]): BlerPoint[] => points.filter(({ low }) => low === 0);
  const series = curves.flatMap(({ name, points }, index): Series[] => {
    const colour = categoryColour(index);
    const seen = points
      .filter(({ low }) => low > 0)
      .map(({ snrDb, bler, low, high }) => ({ x: snrDb, y: bler, low, high }));
    return [
      { name, colour, shape: SHAPES[index % SHAPES.length], line: 'solid', points: seen },
      {
        colour,
        shape: 'wedge',
        hollow: true,
        points: bounds(points).map(({ snrDb, bler }) => ({ x: snrDb, y: bler })),
      },
    ];
  });
  if (curves.some(({ points }) => bounds(points).length > 0)) {
    series.push({ name: 'Upper bound', colour: GREY, shape: 'wedge', hollow: true, points: [] });
  }
  const snrs = curves.flatMap(({ points }) => points.map(({ snrDb }) => snrDb));
  const targetLines = [...new Set(snrs.length > 0 ? targets : [])].map(
    (y, index): Series => ({
      name: index === 0 ? 'Target' : undefined,
      colour: GREY,
      line: 'dashed',
      guide: true,
      points: [Math.min(...snrs), Math.max(...snrs)].map((x) => ({ x, y })),
    }),
  );
  return { x: SNR_AXIS, y: { label: 'BLER', scale: 'log' }, series: [...series, ...targetLines] };
}

function againstSnr(
  bySnr: readonly PowerAtSnr[],
  name: string,
  colour: Colour,
  index: number,
  read: (at: PowerAtSnr) => number,
): Series {
  const points = bySnr.map((at) => ({ x: at.snrDb, y: read(at) }));
  return { name, colour, line: 'solid', shape: SHAPES[index % SHAPES.length], size: 2.8, points };
}

export function powerAgainstSnr(power: PowerReport): Plot {
  const { bySnr, operating, ungatedClockMw } = power;
  const ungated = againstSnr(bySnr, 'Total, ungated', GREY, 0, (at) => ungatedPowerMw(power, at));
  const marked = [{ x: operating.snrDb, y: totalPowerMw(operating) }];
  return {
    x: SNR_AXIS,
    y: { label: 'Power (mW)', scale: 'log' },
    series: [
      ...(ungatedClockMw ? [{ ...ungated, line: 'dashed', hollow: true } as const] : []),
      againstSnr(bySnr, 'Total', INK, 0, totalPowerMw),
      ...POWER_PARTS.map(({ key, name }, index) =>
        againstSnr(bySnr, name, categoryColour(index), index + 1, (at) => at[key]),
      ),
      { name: 'Operating point', colour: INK, shape: 'circle', hollow: true, size: 7, points: marked },
    ],
  };
}

/** The first stages and the last in colour, and those between in grey. `published` are the paper's shares for stages 1 and 2. */
export function activationAgainstSnr(
  { bySnr }: PowerReport,
  published?: { snrDb: number; shares: readonly number[] },
  word = 'Stage',
): Plot {
  const count = bySnr[0]?.stageActivation.length ?? 0;
  const stages = Array.from({ length: count }, (_, stage) => stage);
  const named = count <= MOST_STAGE_CURVES ? stages : [...stages.slice(0, MOST_STAGE_CURVES - 2), count - 1];
  const between = stages.filter((stage) => !named.includes(stage));
  const curve = (stage: number, colour: Colour, index: number): Series =>
    againstSnr(bySnr, `${word} ${stage + 1}`, colour, index, (at) => at.stageActivation[stage]);
  const stride = Math.ceil(between.length / 32);
  const series: Series[] = [
    ...between
      .filter((_, index) => index % stride === 0)
      .map((stage, index) => ({
        ...curve(stage, GREY, 0),
        name: index === 0 ? `${word}s between` : undefined,
        shape: undefined,
        opacity: 0.3,
        guide: true,
      })),
    ...named.map((stage, index) => curve(stage, categoryColour(index), index)),
  ];
  if (published) {
    const points = published.shares.map((y) => ({ x: published.snrDb, y }));
    series.push({ name: 'Published', colour: INK, shape: 'star', size: 4.5, points });
  }
  return { x: SNR_AXIS, y: { label: 'Share of frames worked on', scale: 'log' }, series };
}
