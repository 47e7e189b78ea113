// A search keeps nothing in memory: its next step follows from the problem and what is known, so it can be
// stopped and taken up anywhere.
import { type DesignPoint, pointKey } from '../design-point';
import { nonDominated } from '../explore/non-dominated';
import { Random } from '../random';
import { drawErrors, mostImproving, mostNearing, type Option } from './choice';
import { fits, Goal, type Standing } from './goal';
import { decoderKey, isTooCloseToCall, type Knowledge, knownSnrs, type Problem } from './knowledge';
import { type Estimates, estimatesOf } from './prediction';
import { Predictor } from './predictor';
import { type Exclusion, screen } from './screening';

/**
 * `exhausted`: every candidate is evaluated or ruled out. `settled`: none of the rest is likely to do
 * better. `budget`: some still are. `incomplete`: it would be one of the first two, but a candidate that it
 * chose could not be evaluated.
 */
export const ENDINGS = ['exhausted', 'settled', 'budget', 'incomplete'] as const;
export type Ending = (typeof ENDINGS)[number];

/** A point that has no result yet. */
export interface Forecast {
  point: DesignPoint;
  predicted: Estimates;
}

export type SearchStep = { ruledOut: Exclusion[] } & (
  | { kind: 'errorRate'; point: DesignPoint }
  | { kind: 'evaluate'; picks: Forecast[]; prospects: Forecast[] }
  | { kind: 'end'; ending: Ending; prospects: Forecast[] }
);

export const MAX_PROSPECTS = 24;

function forecast({ point, prediction }: Option): Forecast {
  return { point, predicted: estimatesOf(prediction, point) };
}

/** Some of the options that would be on the front if the predictions held, spread along it. */
function prospectsOf(options: readonly Option[], held: readonly Standing[], goal: Goal): Forecast[] {
  const rivals = [
    ...held.map((standing) => ({ standing, option: undefined })),
    ...options.map((option) => ({ standing: goal.predicted(option.prediction, option.point), option })),
  ].filter(({ standing }) => fits(standing));
  const front = nonDominated(rivals.map(({ standing }) => standing.costs)).flatMap(
    (i) => rivals[i].option ?? [],
  );
  const stride = Math.ceil(front.length / MAX_PROSPECTS);
  return front.filter((_, i) => i % stride === 0).map(forecast);
}

/** The same problem and knowledge always give the same step. Call it when every point tried has ended. */
export function nextStep(problem: Problem, knowledge: Knowledge): SearchStep {
  const { spec, candidates } = problem;
  const { tried, faulty = [] } = knowledge;
  const snrs = knownSnrs(problem, knowledge);
  const { open, ruledOut, nextErrorRate } = screen(problem, snrs);
  if (nextErrorRate) return { kind: 'errorRate', point: nextErrorRate, ruledOut };

  const isDoubtful = (point: DesignPoint): boolean =>
    isTooCloseToCall(snrs.get(decoderKey(point)), spec.limits.requiredSnrDb);
  const goal = new Goal(spec, open.some(isDoubtful) ? isDoubtful : undefined);
  const candidateKeys = new Set(candidates.map(pointKey));
  const triedKeys = new Set(tried.map(pointKey));
  // The predictor favours the last results, so the search's own come last. The order of arrival plays no part.
  const results = knowledge.results
    .map((result) => ({ result, key: pointKey(result.point) }))
    .map((one) => ({ ...one, rank: Number(candidateKeys.has(one.key)) + Number(triedKeys.has(one.key)) }))
    .sort((a, b) => a.rank - b.rank || (a.key < b.key ? -1 : 1));
  const ordered = results.map(({ result }) => result);
  const predictor = new Predictor(problem, ordered, knownSnrs(problem, { ...knowledge, results: ordered }));
  const held = results
    .filter(({ rank }) => rank > 0)
    .map(({ result }) => goal.measured(result.metrics, result.point));
  const answered = new Set([...faulty.map(pointKey), ...results.map(({ key }) => key)]);
  const taken = new Set([...triedKeys, ...answered]);
  const optionsAmong = (points: readonly DesignPoint[]): Option[] =>
    points
      .filter((point) => !taken.has(pointKey(point)))
      .map((point) => ({ point, prediction: predictor.predict(point) }));

  const draws = drawErrors(new Random(spec.seed, tried.length));
  const openPoints = new Set(open);
  const untried = optionsAmong(held.some(fits) ? open : candidates);
  const first = untried.filter(({ point }) => openPoints.has(point));
  const chosen: Option[] = [];
  const expected = [...held];
  const room = Math.min(spec.batch, spec.budget - tried.length);
  // With no room left, one more choice tells whether the budget is what ends the search.
  while (chosen.length < Math.max(1, room)) {
    const option =
      mostImproving(chosen.length === 0 ? first : optionsAmong(open), expected, goal, draws) ??
      (expected.some(fits) ? undefined : mostNearing(optionsAmong(candidates), expected, goal, draws));
    if (!option) break;
    // What is shown of it must not borrow certainty from results that are yet to come.
    chosen.push(untried.find(({ point }) => point === option.point) as Option);
    taken.add(pointKey(option.point));
    expected.push(goal.predicted(option.prediction, option.point));
    predictor.expect(option.point);
  }

  if (room > 0 && chosen.length > 0) {
    const others = first.filter((option) => !chosen.includes(option));
    return {
      kind: 'evaluate',
      picks: chosen.map(forecast),
      prospects: prospectsOf(others, expected, goal),
      ruledOut,
    };
  }
  const isLost = (key: string): boolean => triedKeys.has(key) && !answered.has(key);
  let ending: Ending = first.length === 0 ? 'exhausted' : chosen.length > 0 ? 'budget' : 'settled';
  if (ending !== 'budget' && open.map(pointKey).some(isLost)) ending = 'incomplete';
  return { kind: 'end', ending, prospects: prospectsOf(first, held, goal), ruledOut };
}
