import { fpgaOf } from './fpga/families';

/** Where a figure came from: a tool run on the generated RTL, arithmetic on such figures, or the paper. */
export type Origin = 'measured' | 'derived' | 'published';

/** The parameters that say how a figure is read, and leave the hardware as it is. */
export type ConditionKey = 'operatingSnrDb' | 'targetBler';

export interface Metric {
  key: MetricKey;
  label: string;
  unit: string;
  better: 'lower' | 'higher';
  origin: Exclude<Origin, 'published'>;
  /** Two figures can be compared only where these agree, beside the technology and the code. */
  conditions: readonly ConditionKey[];
  /** Set if not every technology has it: it needs a library of standard cells, an FPGA, or a clock. */
  needs?: 'cells' | 'fpga' | 'clock';
  /** Set if it is read off the simulation. A point that was not simulated has what its architecture promises. */
  fromSimulation?: true;
  /** Set for a statistical estimate, which comes with a margin: the name of that margin's column in a table. */
  marginColumn?: string;
  /** Set for an average over channel frames: the metric that gives the worst case of the same thing. */
  averageOf?: MetricKey;
  /** The axis scale that suits it. */
  scale: 'linear' | 'log';
  /** The artifact of a point that the figure is read from. */
  report: string;
  /** How it is obtained and what it leaves out. */
  help: string;
}

export type MetricKey =
  | 'latencyCycles'
  | 'latencyNs'
  | 'frequencyMhz'
  | 'bitsPerCycle'
  | 'throughputGbps'
  | 'cellCount'
  | 'flipFlopCount'
  | 'areaMm2'
  | 'gateEquivalents'
  | 'areaEfficiencyGbpsPerMm2'
  | 'powerMw'
  | 'energyPjPerBit'
  | 'requiredSnrDb'
  | 'averageLatencyCycles'
  | 'averageLatencyNs'
  | 'averageThroughputGbps'
  | 'averageAreaEfficiencyGbpsPerMm2'
  | 'lutCount'
  | 'blockRamCount';

/** A metric that was not obtained is null, never 0. */
export type Metrics = Record<MetricKey, number | null>;

/** Half the width of the 95 % interval, in the metric's unit, of each figure that is a statistical estimate. */
export type Margins = Partial<Record<MetricKey, number>>;

/** Drives forms, API, CLI, charts and exports. */
export const METRICS: readonly Metric[] = [
  {
    key: 'latencyCycles',
    label: 'Worst-case latency in cycles',
    unit: 'cycles',
    better: 'lower',
    origin: 'measured',
    conditions: [],
    fromSimulation: true,
    scale: 'linear',
    report: 'reports/simulation.txt',
    help: 'The most cycles from a frame’s first LLR into an empty decoder to its result, read off the simulation. Without one, it is what the architecture promises.',
  },
  {
    key: 'latencyNs',
    label: 'Worst-case latency',
    unit: 'ns',
    better: 'lower',
    origin: 'derived',
    conditions: [],
    needs: 'clock',
    scale: 'linear',
    report: 'reports/timing.txt',
    help: "Worst-case latency in cycles times the clock period, so it has the clock's error and leaves out what that does.",
  },
  {
    key: 'frequencyMhz',
    label: 'Clock',
    unit: 'MHz',
    better: 'higher',
    origin: 'derived',
    conditions: [],
    needs: 'clock',
    scale: 'linear',
    report: 'reports/timing.txt',
    help: 'From the longest path through the mapped and buffered netlist, to a flip-flop or a clock gate. On small points it was within 5 % of OpenSTA, and the built-in table within 10 % of real ASAP7. Leaves out placement, wires and clock skew. On the iCE40 it is nextpnr’s, between the registers of the routed design.',
  },
  {
    key: 'bitsPerCycle',
    label: 'Worst-case bits per cycle',
    unit: 'bits/cycle',
    better: 'higher',
    origin: 'measured',
    conditions: [],
    fromSimulation: true,
    scale: 'linear',
    report: 'reports/simulation.txt',
    help: 'Information bits leaving per cycle while frames arrive back to back, whatever the frames are, read off the simulation. Without one, it is what the architecture promises.',
  },
  {
    key: 'throughputGbps',
    label: 'Worst-case throughput',
    unit: 'Gb/s',
    better: 'higher',
    origin: 'derived',
    conditions: [],
    needs: 'clock',
    scale: 'linear',
    report: 'reports/timing.txt',
    help: "Worst-case bits per cycle times the clock, so it has the clock's error and leaves out what that does.",
  },
  {
    key: 'cellCount',
    label: 'Cells',
    unit: 'cells',
    better: 'lower',
    origin: 'measured',
    conditions: [],
    needs: 'cells',
    scale: 'log',
    report: 'reports/area.txt',
    help: 'Library cells in the mapped netlist, with the clock gates and the buffer trees of signals and clock.',
  },
  {
    key: 'flipFlopCount',
    label: 'Flip-flops',
    unit: 'flip-flops',
    better: 'lower',
    origin: 'measured',
    conditions: [],
    scale: 'log',
    report: 'reports/area.txt',
    help: 'Flip-flops in the mapped netlist, memories included. On an FPGA, what block RAM and LUTs hold is not among them.',
  },
  {
    key: 'areaMm2',
    label: 'Area',
    unit: 'mm²',
    better: 'lower',
    origin: 'measured',
    conditions: [],
    needs: 'cells',
    scale: 'log',
    report: 'reports/area.txt',
    help: 'Summed cell area, with the clock gates and the buffer trees of signals and clock. On small points it was within 11 % of flat synthesis, and the built-in table within 2 % of real ASAP7. Leaves out placement and wires.',
  },
  {
    key: 'gateEquivalents',
    label: 'Gate equivalents',
    unit: 'GE',
    better: 'lower',
    origin: 'derived',
    conditions: [],
    needs: 'cells',
    scale: 'log',
    report: 'reports/area.txt',
    help: "Area over that of the library's smallest two-input NAND, so it has the area's error.",
  },
  {
    key: 'areaEfficiencyGbpsPerMm2',
    label: 'Worst-case area efficiency',
    unit: 'Gb/s/mm²',
    better: 'higher',
    origin: 'derived',
    conditions: [],
    needs: 'cells',
    scale: 'log',
    report: 'reports/area.txt',
    help: 'Worst-case throughput over area, so it has the errors of clock and area, and leaves out what they do.',
  },
  {
    key: 'powerMw',
    label: 'Power',
    unit: 'mW',
    better: 'lower',
    origin: 'derived',
    conditions: ['operatingSnrDb'],
    needs: 'cells',
    scale: 'log',
    report: 'reports/power.txt',
    help: 'Leakage, clock tree and switching, at full clock, with frames offered back to back at the operating SNR. On small points it was within 10 % of OpenSTA’s energies on a simulation in Icarus. Leaves out placement, wires and glitches.',
  },
  {
    key: 'energyPjPerBit',
    label: 'Energy per bit',
    unit: 'pJ/bit',
    better: 'lower',
    origin: 'derived',
    conditions: ['operatingSnrDb'],
    needs: 'cells',
    scale: 'log',
    report: 'reports/power.txt',
    help: "Power over average throughput, so it has the power's error and leaves out what that does.",
  },
  {
    key: 'requiredSnrDb',
    label: 'Required SNR',
    unit: 'dB',
    better: 'lower',
    origin: 'derived',
    conditions: ['targetBler'],
    marginColumn: 'requiredSnrMarginDb',
    scale: 'linear',
    report: 'reports/error-rate.txt',
    help: "Eb/N0 at which the bit-exact model, with the point's own B and sorter, reaches the target BLER. It is a Monte Carlo estimate with a 95 % margin, and figures within their margins count as equal.",
  },
  {
    key: 'averageLatencyCycles',
    label: 'Average latency in cycles',
    unit: 'cycles',
    better: 'lower',
    origin: 'derived',
    conditions: ['operatingSnrDb'],
    averageOf: 'latencyCycles',
    scale: 'linear',
    report: 'reports/simulation.txt',
    help: 'The simulated cycles of each ending, into an empty decoder, weighted by how often channel frames end there at the operating SNR. Where latency is fixed, it equals the worst case.',
  },
  {
    key: 'averageLatencyNs',
    label: 'Average latency',
    unit: 'ns',
    better: 'lower',
    origin: 'derived',
    conditions: ['operatingSnrDb'],
    needs: 'clock',
    averageOf: 'latencyNs',
    scale: 'linear',
    report: 'reports/simulation.txt',
    help: 'Average latency in cycles times the clock period. It leaves out any wait behind other frames.',
  },
  {
    key: 'averageThroughputGbps',
    label: 'Average throughput',
    unit: 'Gb/s',
    better: 'higher',
    origin: 'derived',
    conditions: ['operatingSnrDb'],
    needs: 'clock',
    averageOf: 'throughputGbps',
    scale: 'linear',
    report: 'reports/simulation.txt',
    help: 'Information bits over the average time between results, while channel frames are offered back to back at the operating SNR.',
  },
  {
    key: 'averageAreaEfficiencyGbpsPerMm2',
    label: 'Average area efficiency',
    unit: 'Gb/s/mm²',
    better: 'higher',
    origin: 'derived',
    conditions: ['operatingSnrDb'],
    needs: 'cells',
    averageOf: 'areaEfficiencyGbpsPerMm2',
    scale: 'log',
    report: 'reports/simulation.txt',
    help: 'Average throughput over area.',
  },
  {
    key: 'lutCount',
    label: 'LUTs',
    unit: 'LUTs',
    better: 'lower',
    origin: 'measured',
    conditions: [],
    needs: 'fpga',
    scale: 'log',
    report: 'reports/area.txt',
    help: 'Look-up tables of the FPGA, those that serve as memory included, from Yosys’s mapping module by module. They have six inputs on Xilinx and four on Lattice. On small points the count was within 15 % of flat mapping. A vendor’s tool gives another.',
  },
  {
    key: 'blockRamCount',
    label: 'Block RAMs',
    unit: 'block RAMs',
    better: 'lower',
    origin: 'measured',
    conditions: [],
    needs: 'fpga',
    scale: 'linear',
    report: 'reports/area.txt',
    help: 'Block RAMs of the FPGA: 4 Kb each on the iCE40, and 18 Kb on the others, where a 36 Kb block counts as two.',
  },
];

/** The metrics whose figures come with a margin. */
export const ESTIMATED_METRICS = METRICS.filter(
  (metric): metric is Metric & { marginColumn: string } => metric.marginColumn !== undefined,
);

export function metricByKey(key: string): Metric | undefined {
  return METRICS.find((metric) => metric.key === key);
}

/** Whether designs in this technology can have the figure. */
export function appliesTo(where: { technology: string }, key: MetricKey): boolean {
  const fpga = fpgaOf(where);
  const has = { cells: !fpga, fpga: !!fpga, clock: !fpga || fpga.routed };
  const { needs } = metricOf(key);
  return !needs || has[needs];
}

const STAND_INS: Partial<Record<MetricKey, MetricKey>> = {
  areaMm2: 'lutCount',
  lutCount: 'areaMm2',
  latencyNs: 'latencyCycles',
  averageLatencyNs: 'averageLatencyCycles',
  throughputGbps: 'bitsPerCycle',
};

/** The metric, or what stands for it in a technology that lacks it: LUTs for area, and cycles for time. */
export function metricFor(where: { technology: string }, key: MetricKey): MetricKey {
  return appliesTo(where, key) ? key : (STAND_INS[key] ?? key);
}

export function emptyMetrics(): Metrics {
  return Object.fromEntries(METRICS.map(({ key }) => [key, null])) as Metrics;
}

/** For a key that is known to be a metric's. */
export function metricOf(key: MetricKey): Metric {
  return metricByKey(key) as Metric;
}

/** The average that goes with a worst case, or the reverse. */
export function otherCaseOf(key: MetricKey): MetricKey | undefined {
  return metricOf(key).averageOf ?? METRICS.find(({ averageOf }) => averageOf === key)?.key;
}

/** For figures of one case only, as those of a decoder with fixed latency: each average is the figure itself. */
export function withAveragesAlike(metrics: Metrics): Metrics {
  const averages = METRICS.flatMap(({ key, averageOf }) => (averageOf ? [[key, metrics[averageOf]]] : []));
  return { ...metrics, ...Object.fromEntries(averages) };
}
