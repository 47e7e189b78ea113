import { useRouter } from 'next/navigation';
import { useMemo } from 'react';
import type { PointSummary } from '#core/api/points';
import { chooseEncodings, type Encodings } from '#core/explore/encoding';
import { openingCode } from '#core/explore/opening';
import { frontConditions } from '#core/explore/pareto';
import { filterPoints, judgePoints, type Settings, type Study, settingsOf } from '#core/explore/study';
import { suitedView } from '#core/explore/technology-metrics';
import { objectivesOf, parseList, type View } from '#core/explore/view';
import type { Names } from '#core/format';
import type { ConditionKey, MetricKey } from '#core/metrics';
import { pointHref } from '../components/points/point-marks';
import { toggled } from '../components/points/selection-bar';
import { useCatalogue } from '../hooks/use-catalogue';
import type { ChangeView } from './use-view';

/** What the explorer's panels share: one filter, one set of fronts, one selection. */
export interface Exploration {
  view: View;
  change: ChangeView;
  names: Names;
  /** Before the filter. */
  all: readonly PointSummary[];
  allSettings: Settings;
  byId: ReadonlyMap<string, PointSummary>;
  /** After the filter. */
  study: Study;
  settings: Settings;
  encodings: Encodings;
  /** The objectives, the limited metrics and those that the user asked to see. */
  shownMetrics: readonly MetricKey[];
  /** Opens a point, or when `adding` selects or deselects it. */
  pick: (id: string, adding: boolean) => void;
}

export function useExploration(all: readonly PointSummary[], asked: View, change: ChangeView): Exploration {
  const router = useRouter();
  const { names } = useCatalogue();
  const { sweep, allCodes, selected } = asked;
  const code = useMemo(
    () => openingCode(all, { sweep, allCodes, selected, only: asked.only }),
    [all, sweep, allCodes, selected, asked.only],
  );
  const only = useMemo(() => (code ? { code: [code] } : asked.only), [code, asked.only]);
  const allSettings = useMemo(() => settingsOf(all), [all]);
  const byId = useMemo(() => new Map(all.map((summary) => [summary.id, summary])), [all]);
  const filtered = useMemo(() => filterPoints(all, allSettings, only), [all, allSettings, only]);
  const settings = useMemo(
    () => (filtered === all ? allSettings : settingsOf(filtered)),
    [filtered, all, allSettings],
  );
  const suited = suitedView(asked, settings.technology);
  const alsoKeys = suited.also.join();
  const also = useMemo(() => parseList(alsoKeys) as MetricKey[], [alsoKeys]);
  const view = { ...asked, ...suited, also, only };
  const { constraints, x, y, colour, shape, metrics } = view;
  const study = useMemo(
    () => judgePoints(filtered, objectivesOf({ x, y, also }), constraints),
    [filtered, x, y, also, constraints],
  );
  const conditions = frontConditions(objectivesOf(view), constraints).join();
  // From all the points of the chosen codes, so that other filters leave each value its colour.
  const palette = useMemo(
    () => (only.code ? settingsOf(filterPoints(all, allSettings, { code: only.code })) : allSettings),
    [all, allSettings, only.code],
  );
  const encodings = useMemo(
    () => chooseEncodings({ colour, shape }, palette, names, parseList(conditions) as ConditionKey[]),
    [colour, shape, palette, names, conditions],
  );
  const shownKeys = [
    ...new Set([...metrics, y, x, ...also, ...constraints.map(({ metric }) => metric)]),
  ].join();
  const shownMetrics = useMemo(() => shownKeys.split(',') as MetricKey[], [shownKeys]);
  const pick = (id: string, adding: boolean): void =>
    adding ? change({ selected: toggled(view.selected, id), hold: null }) : router.push(pointHref(id));
  return { view, change, names, all, allSettings, byId, study, settings, encodings, shownMetrics, pick };
}
