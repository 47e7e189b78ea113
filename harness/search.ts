import { builtinCode } from '#core/codes/catalogue';
import type { LinearCode } from '#core/codes/linear-code';
import type { DesignPoint } from '#core/design-point';
import { fpgaOf } from '#core/fpga/families';
import { type DecoderSnr, decoderOf, type Problem, type Result } from '#core/search/knowledge';
import { type Forecast, nextStep } from '#core/search/next-step';
import { parseSearch } from '#core/search/spec';
import { technologyScale } from '#flow/search/technology-scale';
import { builtinLibrary } from '#flow/technology/builtin';

const technology = technologyScale(builtinLibrary());

/** The problem that a search request states. Its code and technology must be built in. */
export function problemOf(request: object): Problem {
  const { spec, candidates } = parseSearch(request);
  return {
    spec,
    code: builtinCode(spec.code) as LinearCode,
    candidates,
    technology: fpgaOf(spec) ? null : technology,
  };
}

type SearchEnd = Extract<ReturnType<typeof nextStep>, { kind: 'end' }>;

/** Runs a search to its end against results that are at hand. A point without one has failed. */
export function runSearch(
  problem: Problem,
  resultOf: (point: DesignPoint) => Result | undefined,
  known: readonly Result[] = [],
): SearchEnd & { results: Result[]; snrs: DecoderSnr[]; picks: Forecast[] } {
  const [results, snrs, picks] = [[...known], [] as DecoderSnr[], [] as Forecast[]];
  for (;;) {
    const step = nextStep(problem, { results, snrs, tried: picks.map(({ point }) => point) });
    if (step.kind === 'end') return { ...step, results, snrs, picks };
    if (step.kind === 'errorRate') {
      const result = resultOf(step.point);
      snrs.push({
        decoder: decoderOf(step.point),
        requiredSnrDb: result?.metrics.requiredSnrDb ?? null,
        marginDb: result?.margins?.requiredSnrDb,
      });
    } else {
      picks.push(...step.picks);
      results.push(...step.picks.flatMap(({ point }) => resultOf(point) ?? []));
    }
  }
}
