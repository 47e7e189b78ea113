import { BLOCK_LABELS, BLOCKS } from '#core/blocks';
import { describeConditions } from '#core/conditions';
import {
  type AreaReport,
  type CellTotals,
  type Evaluation,
  type Mismatch,
  originOf,
  type PowerReport,
  type PowerSplit,
  type TimingReport,
} from '#core/evaluation';
import { framesByEnding } from '#core/explore/evaluation-plots';
import { formatMargin } from '#core/format';
import { routingMethod } from '#core/fpga/fit';
import { appliesTo, METRICS, type Metric } from '#core/metrics';
import { GLITCH_NOTE, totalPowerMw } from '#core/power-notes';
import type { Files } from '../scratch';
import { utilisationSections } from './fpga';
import { figure, type Row, textTable } from './text-table';

/** The metrics, or only those that are read from one report. */
export function metricTable({ point, metrics, margins, verification }: Evaluation, report?: string): string {
  const row = (metric: Metric): Row => {
    const { key, label, unit, conditions } = metric;
    if (metrics[key] === null) return [label, '-', '', 'not obtained'];
    const margin = formatMargin(key, margins?.[key]);
    const reading = [margin, unit, describeConditions(point, conditions)].filter(Boolean).join(' ');
    return [label, metrics[key], reading, originOf(metric, verification)];
  };
  return textTable(
    METRICS.filter((metric) => appliesTo(point, metric.key) && (!report || metric.report === report)).map(
      row,
    ),
  );
}

function areaSections(area: AreaReport, { design, tools }: Evaluation): string[] {
  const row = (name: string, totals: CellTotals): Row => [
    name,
    totals.cellCount,
    totals.flipFlopCount,
    totals.areaUm2,
    totals.gateEquivalents,
  ];
  const blocks = BLOCKS.filter((block) => area.byBlock[block].cellCount > 0);
  return [
    `Mapped module by module with ${tools.yosys}; buffer trees for signals and the clock added by the flow. No placement or wires. ${design.gatingNote}`,
    textTable([
      ['Block', 'Cells', 'Flip-flops', 'Area (um2)', 'GE'],
      ...blocks.map((block) => row(BLOCK_LABELS[block], area.byBlock[block])),
      row('Total', area.total),
    ]),
    textTable([
      ['Cell', 'Count', 'Area (um2)', ...blocks.map((block) => BLOCK_LABELS[block])],
      ...area.byCellType.map(({ type, count, areaUm2 }) => [
        type,
        count,
        areaUm2,
        ...blocks.map((block) => area.byBlock[block].cellsByType[type] ?? 0),
      ]),
    ]),
  ];
}

/** `method` is a sentence on what the delays take in. */
function timingSections(timing: TimingReport, method: string): string[] {
  const leadNs = timing.clockGateLeadNs;
  const lead = leadNs ? ` of a clock gate, and the ${figure(leadNs)} ns from there to its flip-flops` : '';
  let arrivalNs = 0;
  const rows = timing.path.map(({ delayNs, cellCount, block, instance }) => {
    arrivalNs += delayNs;
    return [
      (1000 * delayNs).toFixed(0).padStart(10),
      Math.round(1000 * arrivalNs),
      cellCount,
      BLOCK_LABELS[block],
      instance,
    ];
  });
  return [
    `The period is ${figure(timing.periodNs)} ns; the critical block is: ${BLOCK_LABELS[timing.criticalBlock]}. ${method} The last step includes the setup time${lead}.`,
    textTable([['Delay (ps)', 'Arrival (ps)', 'Cells', 'Block', 'Instance'], ...rows]),
  ];
}

export function describeMismatch({ source, frame, llr, expected, actual, fault }: Mismatch): string {
  const answer = ({ found, codeword }: Mismatch['expected']): string =>
    found ? `found_o = 1, codeword_o = ${codeword}` : 'found_o = 0';
  if (fault) return fault;
  return [
    `First mismatch: frame ${frame} of the ${source === 'rtl' ? 'RTL' : 'mapped netlist'}`,
    `  llr_i     ${llr}`,
    `  expected  ${answer(expected)}`,
    `  actual    ${actual ? answer(actual) : 'nothing in the cycle in which it was due'}`,
  ].join('\n');
}

/** A search engine has thousands of steps, which are listed in groups. */
function endingRows({ verification, pace }: Evaluation): Row[] {
  if (pace) {
    const { categories, series } = framesByEnding(verification, true);
    return categories.map((name, i) => [name, series[0].values[i]]);
  }
  const { endedInStage, abandoned } = verification;
  return [...endedInStage.map((count, stage) => [`Stage ${stage}`, count]), ['Abandoned', abandoned]];
}

function simulationSections(evaluation: Evaluation): string[] {
  const { verification, pace } = evaluation;
  const { frames, mismatches, note, firstMismatch } = verification;
  return [
    `${frames} frames, ${mismatches} mismatches. ${note}`,
    ...(firstMismatch ? [describeMismatch(firstMismatch)] : []),
    ...(frames > 0 ? [textTable([['Ended in', 'Frames'], ...endingRows(evaluation)])] : []),
    ...(pace
      ? [
          'Averages over channel frames, from the cycles of each ending and the error-rate engine’s distribution of queries:',
          textTable([
            ['Eb/N0 (dB)', 'Latency (cycles)', 'Cycles a frame'],
            ...pace.bySnr.map((at) => [at.snrDb, at.latencyCycles, at.cyclesPerFrame]),
          ]),
        ]
      : []),
  ];
}

function powerSections(power: PowerReport, { design }: Evaluation): string[] {
  const { operating, byBlock, bySnr, note, ungatedClockMw } = power;
  const heads = ['Leakage (mW)', 'Clock (mW)', 'Switching (mW)', 'Total (mW)'];
  const parts = (split: PowerSplit): Row => [
    split.leakageMw,
    split.clockMw,
    split.switchingMw,
    totalPowerMw(split),
  ];
  return [
    `At Eb/N0 = ${operating.snrDb} dB. ${design.gatingNote} ${note} ${GLITCH_NOTE}`,
    textTable([
      ['Block', ...heads],
      ...BLOCKS.map((block) => [BLOCK_LABELS[block], ...parts(byBlock[block])]),
      ['Total', ...parts(operating)],
      ...(ungatedClockMw
        ? [['With every gate held open', ...parts({ ...operating, clockMw: ungatedClockMw })]]
        : []),
    ]),
    textTable([
      ['Eb/N0 (dB)', ...heads, 'Clean frames', 'Stage 2 active'],
      ...bySnr.map((at) => [at.snrDb, ...parts(at), 1 - at.stageActivation[0], at.stageActivation[1] ?? '-']),
    ]),
  ];
}

/** The text reports that each metric leads to. */
export function reportFiles(evaluation: Evaluation, errorRateNote = ''): Files {
  const { point, area, timing, fpga, power, blerCurve } = evaluation;
  const timingMethod = fpga
    ? routingMethod(fpga)
    : 'The clock reaches all flip-flops at once, and there are no wires.';
  const curve = blerCurve?.map(({ snrDb, bler, low, high }) => [snrDb, bler, low, high]);
  const sections: Record<string, string[]> = {
    'reports/area.txt': [
      ...(area ? areaSections(area, evaluation) : []),
      ...(fpga ? utilisationSections(fpga, evaluation) : []),
    ],
    'reports/timing.txt': timing ? timingSections(timing, timingMethod) : [fpga?.note ?? ''],
    'reports/simulation.txt': simulationSections(evaluation),
    'reports/power.txt': power
      ? powerSections(power, evaluation)
      : fpga
        ? ['Power is not estimated for an FPGA.']
        : [],
    'reports/error-rate.txt': curve
      ? [
          `Target BLER ${point.targetBler}. ${errorRateNote}`,
          textTable([['Eb/N0 (dB)', 'BLER', '95 % low', '95 % high'], ...curve]),
        ]
      : [],
  };
  return Object.fromEntries(
    Object.entries(sections).map(([name, parts]) => [
      name,
      `${[metricTable(evaluation, name), ...parts].filter(Boolean).join('\n\n')}\n`,
    ]),
  );
}
