import { type ReactNode, useMemo } from 'react';
import { encode } from '#core/explore/encoding';
import { meetsConstraints } from '#core/explore/pareto';
import { type Setting, settingText, varyingKeys } from '#core/explore/study';
import { defaultAnchor, moveAnchor, trendPlot } from '#core/explore/trend';
import { formatParameter } from '#core/format';
import { type ParameterKey, parameterByKey } from '#core/parameters';
import { XyChart } from '../components/chart/xy-chart';
import { SelectField } from '../components/field';
import { Notation } from '../components/marks';
import { PointTooltip } from '../components/points/point-tooltip';
import { Empty } from '../components/states';
import styles from './explorer.module.css';
import { metricOptions, parameterOption } from './options';
import type { Exploration } from './use-exploration';

const USUAL_PARAMETERS: ParameterKey[] = ['qMax', 'qS', 'b'];
/** With more values than this, the colour's parameter is held like the others. */
const MOST_LINES = 8;

export function TrendPanel({
  view,
  change,
  study,
  settings,
  encodings,
  byId,
  names,
  pick,
}: Exploration): ReactNode {
  const { constraints, selected, hold } = view;
  const varying = useMemo(() => varyingKeys(settings), [settings]);
  const { key: colourKey } = encodings.colour;
  // The colour's parameter is best left to tell the lines apart.
  const preferred = [view.trendParameter, ...USUAL_PARAMETERS.filter((key) => key !== colourKey), ...varying];
  const parameter = preferred.find((key) => key && varying.includes(key)) ?? 'qMax';
  const metric = view.trendMetric ?? view.y;
  const points = useMemo(
    () => study.points.filter(({ status, metrics }) => status === 'done' && metrics[metric] !== null),
    [study.points, metric],
  );
  const anchor = useMemo(() => {
    const chosen = [hold, selected.at(-1)].map((id) => points.find((summary) => summary.id === id));
    return (chosen.find(Boolean) ?? defaultAnchor(points, parameter, varying))?.point;
  }, [points, parameter, varying, hold, selected]);

  // The code follows N, so lines by code would have one point each.

  const hasLines =
    colourKey && settings[colourKey].length <= MOST_LINES && !(parameter === 'n' && colourKey === 'code');
  const held = useMemo(
    () => varying.filter((key) => key !== parameter && !(hasLines && key === colourKey)),
    [varying, parameter, hasLines, colourKey],
  );
  const plot = useMemo(() => {
    const colour = hasLines ? encodings.colour : encode(null, settings, 1);
    const meetsLimits = ({ metrics }: (typeof points)[number]): boolean =>
      meetsConstraints(metrics, constraints);
    return trendPlot({
      points,
      settings,
      parameter,
      metric,
      anchor,
      held,
      colour,
      meetsLimits,
      selected,
      names,
    });
  }, [points, settings, parameter, metric, anchor, held, hasLines, encodings, constraints, selected, names]);

  const holdAt = (key: ParameterKey, value: Setting | undefined): void =>
    change({ hold: (anchor && moveAnchor(points, anchor, key, value ?? null)?.id) ?? null });
  const controls = (
    <div className={styles.controls}>
      <SelectField
        label="Metric"
        value={metric}
        options={metricOptions(settings.technology, [metric])}
        onChange={(trendMetric) => change({ trendMetric })}
      />
      <SelectField
        label="Against"
        value={parameter}
        options={varying.map(parameterOption)}
        onChange={(trendParameter) => change({ trendParameter })}
      />
      {anchor &&
        held.map((key) => (
          <div key={key} className={styles.held}>
            <SelectField
              label={<Notation text={`Hold ${parameterByKey(key).symbol}`} />}
              value={settingText(anchor[key])}
              options={settings[key].map((value) => ({
                value: settingText(value),
                label: formatParameter(key, value, names),
              }))}
              onChange={(text) =>
                holdAt(
                  key,
                  settings[key].find((value) => settingText(value) === text),
                )
              }
            />
          </div>
        ))}
    </div>
  );
  const whyEmpty =
    varying.length === 0
      ? 'No parameter varies among these points.'
      : !anchor && 'No point has this metric yet.';
  return (
    <XyChart
      title="One parameter at a time"
      description="The others are held, apart from those that must follow it. Selecting a point holds its values."
      fileName={`trend-${metric}-${parameter}`}
      height={260}
      plot={plot}
      controls={varying.length > 0 && controls}
      empty={whyEmpty && <Empty title="No trend to show">{whyEmpty}</Empty>}
      describe={({ id = '' }) => {
        const summary = byId.get(id);
        return summary && <PointTooltip summary={summary} names={names} />;
      }}
      onPick={({ id = '' }, adding) => pick(id, adding)}
    />
  );
}
