import fc from 'fast-check';
import { expect, test } from 'vitest';
import { METRIC_KEYS, PARAMETER_KEYS, parseView, type View, viewToQuery } from '#core/explore/view';
import { checkProperty } from '../support/property';

const metric = fc.constantFrom(...METRIC_KEYS);
const parameter = fc.constantFrom(...PARAMETER_KEYS);
const id = fc.stringMatching(/^[a-z0-9.-]{1,12}$/);
const limit = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const range = fc
  .tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 99 }))
  .map(([low, span]) => [low / 4, (low + span) / 4]);
const ends = fc.oneof(
  fc.record({ min: limit }),
  fc.record({ max: limit }),
  fc.record({ min: limit, max: limit }),
);
const plain = { noNullPrototype: true };

const views = fc.record({
  sweep: fc.option(id),
  only: fc.dictionary(parameter, fc.uniqueArray(id, { minLength: 1 }), plain),
  constraints: fc
    .dictionary(metric, ends)
    .map((limits) => METRIC_KEYS.flatMap((key) => (limits[key] ? { metric: key, ...limits[key] } : []))),
  x: metric,
  y: metric,
  xScale: fc.constantFrom(null, 'log', 'linear'),
  yScale: fc.constantFrom(null, 'log', 'linear'),
  also: fc.uniqueArray(metric),
  colour: fc.option(parameter),
  shape: fc.constantFrom(null, 'none', 'b'),
  paper: fc.constantFrom(null, 'off', 'designs', 'rivals'),
  relative: fc.boolean(),
  allCodes: fc.boolean(),
  zoom: fc.option(fc.record({ x: range, y: range })),
  metrics: fc.uniqueArray(metric),
  trendParameter: fc.option(parameter),
  trendMetric: fc.option(metric),
  hold: fc.option(id),
  rows: fc.constantFrom('all', 'feasible', 'front', 'selected'),
  sort: fc.option(fc.record({ key: fc.oneof(metric, parameter), descending: fc.boolean() })),
  selected: fc.uniqueArray(id),
}) as fc.Arbitrary<View>;

function queryOf(view: View) {
  return new URLSearchParams(
    Object.entries(viewToQuery(view)).filter(([, value]) => value !== null) as string[][],
  ).toString();
}

test('every view comes back from its URL', () => {
  checkProperty(views, (view) => expect(parseView(new URLSearchParams(queryOf(view)))).toEqual(view));
});

test('the default view needs no query, and a mangled link opens it', () => {
  const usual = parseView(new URLSearchParams());
  expect(queryOf(usual)).toBe('');
  const mangled =
    'x=constructor&also=nope&latencyNs=..fast&areaMm2=..&zoom=3,1,NaN&sort=-&rows=7&colour=__proto__&n=';
  expect(parseView(new URLSearchParams(mangled))).toEqual(usual);
});
