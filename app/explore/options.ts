import type { Setting } from '#core/explore/study';
import { suitedColumns } from '#core/explore/technology-metrics';
import { metricTitle, parameterTitle } from '#core/format';
import { METRICS, type MetricKey } from '#core/metrics';
import { type ParameterKey, parameterByKey } from '#core/parameters';
import type { Option } from '../components/field';

/** The metrics that suit these technologies, and any that are `chosen` all the same. */
export function metricOptions(
  technologies: readonly Setting[],
  chosen: readonly MetricKey[] = [],
): Option<MetricKey>[] {
  const suits = (key: MetricKey): boolean => suitedColumns(technologies, [key]).includes(key);
  return METRICS.filter(({ key }) => suits(key) || chosen.includes(key)).map((metric) => ({
    value: metric.key,
    label: metricTitle(metric),
  }));
}

export function parameterOption(key: ParameterKey): Option<ParameterKey> {
  // A list's options cannot hold subscripts.
  return { value: key, label: parameterTitle(parameterByKey(key)).replace(/^.*, /, '').replace('_', '') };
}
