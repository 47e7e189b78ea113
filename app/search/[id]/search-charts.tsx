import { useRouter } from 'next/navigation';
import { type ReactNode, useMemo, useState } from 'react';
import type { Search } from '#core/api/searches';
import { accuracyPlot, designsOf, tradeOffPlot } from '#core/search/plots';
import { type SearchMetric, searchMetric, suitedTo } from '#core/search/quantities';
import { shownMetrics } from '#core/search/wording';
import { XyChart } from '../../components/chart/xy-chart';
import { SelectField } from '../../components/field';
import { pointHref } from '../../components/points/point-marks';
import { Grid } from '../../components/surfaces';
import { MarkTooltip } from './mark-tooltip';

const CHECKED_METRICS: SearchMetric[] = [
  'areaMm2',
  'latencyNs',
  'throughputGbps',
  'powerMw',
  'requiredSnrDb',
];

export function SearchCharts({ search }: { search: Search }): ReactNode {
  const router = useRouter();
  const choices = [
    ...new Set([...shownMetrics(search.spec), ...suitedTo(search.spec, CHECKED_METRICS)]),
  ].filter((key) => key !== 'latencyCycles' && key !== 'bitsPerCycle');
  const [checked, setChecked] = useState(choices.find((key) => key !== 'requiredSnrDb') as SearchMetric);
  const tradeOff = useMemo(() => tradeOffPlot(search), [search]);
  const accuracy = useMemo(() => accuracyPlot(search, checked), [search, checked]);
  if (search.trials.length + search.knownCount === 0) return null;
  const open = ({ id }: { id?: string }): void => {
    if (id && designsOf(search).some((design) => design.id === id)) router.push(pointHref(id));
  };
  return (
    <Grid>
      <XyChart
        title="Trade-off"
        description="Filled marks are evaluated designs. Hollow ones are only predictions."
        fileName="search-trade-off"
        plot={tradeOff}
        describe={({ id }) => <MarkTooltip {...{ search, id }} keys={shownMetrics(search.spec)} />}
        onPick={open}
      />
      {search.trials.length > 0 && (
        <XyChart
          title="Predicted against evaluated"
          description="With the 95 % range, as predicted beforehand."
          fileName="search-predictions"
          plot={accuracy}
          describe={({ id }) => <MarkTooltip {...{ search, id }} keys={[checked]} />}
          empty={accuracy.series.at(-1)?.points.length === 0 && <p>No point has its result yet.</p>}
          onPick={open}
          actions={
            <SelectField
              hideLabel
              label="Predicted metric"
              value={checked}
              options={choices.map((value) => ({ value, label: searchMetric(value).label }))}
              onChange={setChecked}
            />
          }
        />
      )}
    </Grid>
  );
}
