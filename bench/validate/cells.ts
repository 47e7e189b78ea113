import type { LimitFunction } from 'p-limit';
import { BLOCK_LABELS } from '#core/blocks';
import { parseDesignPoint } from '#core/design-point';
import type { FlowContext } from '#flow/context';
import { referenceLiberty } from '../../harness/reference-libraries';
import { type Check, checkPoint, loadReference, misses } from '../../harness/validation/check-point';
import { FEWER_POINTS, VALIDATION_POINTS } from '../../harness/validation/points';
import { percent, printHead, printRow } from './table';

const COLUMNS: Record<string, (check: Check) => string> = {
  Cells: ({ cellCount }) => cellCount.toLocaleString('en'),
  'Clock gates': ({ clockGateCount }) => String(clockGateCount),
  Area: ({ errors }) => percent(errors.flatArea),
  Clock: ({ errors }) => percent(errors.clock),
  'Critical block': ({ criticalBlocks, endsAtGate }) =>
    [...new Set([criticalBlocks.ours, criticalBlocks.openSta[0]])]
      .map((block) => BLOCK_LABELS[block])
      .join(' / ') + (endsAtGate ? ', to a gate' : ''),
  Power: ({ errors }) => percent(errors.power),
  Activity: ({ errors }) => percent(errors.activity),
  Glitches: ({ glitches }) => percent(glitches),
  Mismatches: ({ mismatches, frames }) => `${mismatches} of ${frames}`,
  'Built-in area': ({ errors }) => percent(errors.builtinArea),
  'Built-in clock': ({ errors }) => percent(errors.builtinClock),
  'Built-in power': ({ errors }) => percent(errors.builtinPower),
};

/** Prints a row for each library and point, and returns what was missed. `named` are the files of one library. */
export async function validateCells(
  named: string[],
  context: FlowContext,
  limit: LimitFunction,
): Promise<string[]> {
  const runs = (
    named.length > 0
      ? [{ name: 'Given', paths: named, inputs: VALIDATION_POINTS }]
      : [
          { name: 'ASAP7', paths: referenceLiberty('asap7'), inputs: VALIDATION_POINTS },
          { name: 'sky130', paths: referenceLiberty('sky130'), inputs: FEWER_POINTS },
          { name: 'SG13G2', paths: referenceLiberty('sg13g2'), inputs: FEWER_POINTS },
        ]
  ).filter(({ paths }) => paths.length > 0);
  if (runs.length === 0) {
    console.log(
      "No cell library is checked. Name one's Liberty files: npm run validate -- FILE... docs/technologies.md says where to get them.\n",
    );
    return [];
  }
  printHead(VALIDATION_POINTS, ['Library', 'Point', ...Object.keys(COLUMNS)]);
  const checks = runs.flatMap(({ name, paths, inputs }) => {
    const reference = limit(() => loadReference(paths, context));
    return inputs.map((input) => ({
      name,
      number: VALIDATION_POINTS.indexOf(input) + 1,
      running: limit(async () => checkPoint(parseDesignPoint(input), await reference, context)),
    }));
  });
  const missed: string[] = [];
  for (const { name, number, running } of checks) {
    const check = await running;
    printRow([name, number, ...Object.values(COLUMNS).map((cell) => cell(check))]);
    missed.push(...misses(check).map((what) => `${what} on ${name}, point ${number}`));
  }
  console.log();
  return missed;
}
