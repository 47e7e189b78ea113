// Whether verification finds single faults. The schedule uses every sorted position in heavier patterns, and H
// has rows enough to set each pattern against the next, so every one of these mutants changes behaviour.
import pLimit from 'p-limit';
import { architectureOf } from '#core/architectures/index';
import type { ArchitectureName } from '#core/architectures/names';
import { type DesignPoint, parseDesignPoint } from '#core/design-point';
import { Random } from '#core/random';
import { firstMismatchOf, MUTATIONS } from '../harness/mutants';
import { coldContext } from './cold-context';
import type { Report } from './report';

const SIZES = { n: 16, qMax: 1024, qS: 128, rMin: 0.125, b: 5, schedule: 'lwo', sorter: 'full' };
const MUTANTS_OF_A_KIND = 10;

/** A search engine gets its usual lanes. */
function pointOf(architecture: ArchitectureName): DesignPoint {
  return parseDesignPoint({
    ...SIZES,
    architecture,
    qS: Math.min(SIZES.qS, architectureOf({ architecture }).lanes.usual),
  });
}

export async function run(report: Report): Promise<void> {
  const context = coldContext(1);
  for (const architecture of new Set(MUTATIONS.map((mutation) => mutation.architecture))) {
    if (await firstMismatchOf(pointOf(architecture), (sources) => sources, context))
      throw new Error(`The ${architecture} decoder fails without a mutation.`);
  }
  const inTurn = pLimit(coldContext().cores);
  let caughtInAll = 0;
  for (const [seed, { kind, architecture, make }] of MUTATIONS.entries()) {
    const [point, random] = [pointOf(architecture), new Random(seed)];
    // A kind may have fewer distinct mutants than are drawn.
    const drawn = Array.from({ length: 20 * MUTANTS_OF_A_KIND }, () => make(point, random));
    const mutants = [...new Map(drawn.map((one) => [one.description, one])).values()].slice(
      0,
      MUTANTS_OF_A_KIND,
    );
    const found = await Promise.all(
      mutants.map(({ edit }) => inTurn(() => firstMismatchOf(point, edit, context))),
    );
    for (const [i, { description }] of mutants.entries())
      if (!found[i]) console.log(`  Survived: ${description}`);
    const caught = found.filter(Boolean).length;
    report({
      name: `Mutants with ${kind}`,
      value: caught,
      unit: `of ${mutants.length} caught`,
      atLeast: mutants.length,
    });
    caughtInAll += caught;
  }
  report({ name: 'Mutants caught', value: caughtInAll, unit: 'in all', atLeast: 50 });
}
