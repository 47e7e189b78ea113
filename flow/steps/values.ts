// Everything that a step can name as an input.
import type { CellLibrary } from '#core/cell-library';
import type { LinearCode } from '#core/codes/linear-code';
import type { AreaReport, Mismatch, PowerReport, TimingReport, Verification } from '#core/evaluation';
import type { Utilisation } from '#core/fpga/report';
import type { Pace } from '#core/pace';
import type { DesignPoint, Mapping } from '#core/parameters';
import type { ScheduleSpec } from '#core/schedules/schedule-spec';
import type { Pattern } from '#core/schedules/weight-order';
import type { DecodingSettings } from '../error-rate/point-engine';
import type { PointErrorRate } from '../error-rate/point-error-rate';
import type { FpgaNetlist } from '../fpga/map';
import type { RoutedDesign } from '../fpga/route';
import type { Netlist } from '../netlist/netlist';
import type { SwitchingModel } from '../power/switching';
import type { Design } from '../rtl/design';
import type { HardwareSettings } from '../rtl/hardware';
import type { Files } from '../scratch';
import type { Stimulus } from '../simulation/stimulus';
import type { Compilers } from '../simulation/verilator';
import type { Trace } from '../simulation/waveform';
import type { Router } from '../tool-versions';

/** What an evaluation is given. The point comes in parts, so that a step depends only on those that it names. */
export interface Settings {
  hardware: HardwareSettings;
  schedule: ScheduleSpec;
  sorter: DesignPoint['sorter'];
  decoding: DecodingSettings;
  /** What the architecture promises. */
  pace: Pace;
  mapping: Mapping;
  /** Never `auto`. */
  operatingSnrDb: number;
  targetBler: number;
  code: LinearCode;
  /** Its id. */
  technology: string;
  /** For standard cells. Without its clock gate, if the point is not to be gated. */
  library: CellLibrary;
  /** Its version. */
  yosys: string;
  compilers: Compilers;
  router: Router;
}

/** What the steps make, each under the name of its step. */
export interface Products {
  patterns: Pattern[];
  design: Design;
  netlist: Netlist;
  area: AreaReport;
  timing: TimingReport;
  fpgaNetlist: FpgaNetlist;
  utilisation: Utilisation;
  routing: RoutedDesign;
  stimulus: Stimulus;
  /** The stimulus as the test bench's files. */
  vectors: Files;
  /** The compiled test bench. */
  simulator: Uint8Array;
  rtlCheck: { verification: Verification; pace: Pace | null; trace: Trace };
  netlistCheck: { mismatches: Mismatch[]; note: string };
  errorRate: PointErrorRate;
  /** By SNR in dB, the share of frames that each pattern stage works on. */
  activation: Map<number, number[]>;
  /** At the SNR that is usual for the code. */
  usualSwitching: SwitchingModel;
  switching: SwitchingModel;
  power: PowerReport;
}

export type Values = Settings & Products;
export type ProductName = keyof Products;
