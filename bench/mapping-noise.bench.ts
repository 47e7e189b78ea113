// How much the clock depends on accidents of mapping. Fewer bits an LLR make a sorter no deeper, so wherever a
// smaller B is slower than a larger one, the difference is noise.
import { builtinCode } from '#core/codes/catalogue';
import type { LinearCode } from '#core/codes/linear-code';
import { parseDesignPoint } from '#core/design-point';
import { MAPPINGS } from '#core/parameters';
import { evaluatePoint } from '#flow/evaluate';
import { coldContext } from './cold-context';
import type { Report } from './report';

const SIZES = { architecture: 'wired', rMin: 1 - 14 / 128, sorterDepth: 8 };
/** The pattern stage can set the clock of the wide one. The sorter sets that of the narrow one. */
const STAGES = [
  { qMax: 8192, qS: 8192 },
  { qMax: 512, qS: 128 },
];

export async function run(report: Report): Promise<void> {
  const context = { ...coldContext(), onStep: (): void => {} };
  for (const { mapping, qMax, qS } of STAGES.flatMap((stage) =>
    MAPPINGS.map((mapping) => ({ ...stage, mapping })),
  )) {
    const name = `Q_S = ${qS}, mapped for ${mapping}`;
    const latencies: number[] = [];
    for (const b of [8, 7, 6, 5]) {
      const point = parseDesignPoint({ ...SIZES, qMax, qS, b, mapping });
      const job = { point, code: builtinCode(point.code) as LinearCode, synthesisOnly: true };
      latencies.push(Number((await evaluatePoint(job, context)).metrics.latencyNs));
      report({ name: `${name}, B = ${b}`, value: latencies[latencies.length - 1], unit: 'ns' });
    }
    const excess = Math.max(...latencies.map((ns, i) => ns / Math.min(...latencies.slice(0, i + 1)) - 1));
    report({
      name: `${name}, the most by which a smaller B is slower`,
      value: 100 * excess,
      unit: '%',
    });
  }
}
