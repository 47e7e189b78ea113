import { type DesignPoint, rowCount } from '#core/design-point';
import { sorterCycles } from '#core/latency';
import type { Pattern } from '#core/schedules/weight-order';
import { isSorterPruned } from '#core/sorter';
import type { Files } from '../scratch';
import { TOP_MODULE } from '../synthesis/scripts';
import { inCompileOrder, readTemplates, setParameters } from './templates';
import { wiredTables } from './wired-tables';

export interface Rtl {
  /** SystemVerilog by file name, in compile order. */
  sources: Files;
  pruned: boolean;
}

export function generateRtl(point: DesignPoint, patterns: readonly Pattern[]): Rtl {
  const pruned = isSorterPruned(point.sorter, point.n, patterns);
  const wired = point.architecture === 'wired' ? wiredTables(point, patterns) : undefined;
  const files = { ...readTemplates('common'), ...readTemplates(point.architecture), ...wired?.files };
  const top = `${TOP_MODULE}.sv`;
  files[top] = setParameters(files[top], {
    N: point.n,
    B: point.b,
    Rows: rowCount(point),
    Pruned: Number(pruned),
    ...(wired
      ? { ...wired.parameters, SorterDepth: point.sorterDepth, SorterCycles: sorterCycles(point) }
      : { QMax: point.qMax, QS: point.qS }),
  });
  return { sources: inCompileOrder(files, TOP_MODULE), pruned };
}

/** The sources with `files.f`, which lists them in compile order. */
export function withFileList({ sources }: Rtl): Files {
  return { ...sources, 'files.f': `${Object.keys(sources).join('\n')}\n` };
}
