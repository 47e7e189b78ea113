import { metricTitle, parameterTitle } from '#core/format';
import { METRICS, type MetricKey } from '#core/metrics';
import { type ParameterKey, parameterByKey } from '#core/parameters';
import type { Option } from '../components/field';

export const METRIC_OPTIONS: Option<MetricKey>[] = METRICS.map((metric) => ({
  value: metric.key,
  label: metricTitle(metric),
}));

export function parameterOption(key: ParameterKey): Option<ParameterKey> {
  // A list's options cannot hold subscripts.
  return { value: key, label: parameterTitle(parameterByKey(key)).replace(/^.*, /, '').replace('_', '') };
}
