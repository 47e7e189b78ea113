import { sorterOf } from '#core/architectures/index';
import { operatingSnrDb } from '#core/design-point';
import { promisedPace } from '#core/pace';
import type { EvaluationJob } from '../job';
import { hardwareOf } from '../rtl/hardware';
import { builtinLibrary } from '../technology/builtin';
import { withoutClockGate } from '../technology/clock-gate';
import type { ToolVersions } from '../tool-versions';
import type { Settings } from './values';

export function settingsOf(
  { point, code, library = builtinLibrary() }: EvaluationJob,
  { yosys, verilator, compiler, router = { version: null } }: ToolVersions,
): Settings {
  const { n, qMax, schedule, qLut, b, sorter, mapping, targetBler } = point;
  return {
    hardware: hardwareOf(point),
    schedule: { n, qMax, schedule, qLut },
    sorter,
    decoding: { n, qMax, schedule, qLut, b, sorter: sorterOf(point) },
    pace: promisedPace(point),
    mapping,
    operatingSnrDb: operatingSnrDb(point),
    targetBler,
    code,
    technology: point.technology,
    router,
    library: point.clockGating === 'off' ? withoutClockGate(library) : library,
    yosys,
    compilers: { verilator, compiler, machine: `${process.platform} ${process.arch}` },
  };
}
