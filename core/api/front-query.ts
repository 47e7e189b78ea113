import type { Constraint } from '../explore/pareto';
import { InputError, quote } from '../input-error';
import { METRICS, type MetricKey, metricByKey } from '../metrics';
import { parseNumber } from '../parse-number';

function items(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

function parseMetricKey(text: string, field: string): MetricKey {
  const metric = metricByKey(text.trim());
  if (metric) return metric.key;
  const known = METRICS.map(({ key }) => key).join(', ');
  throw new InputError(`${quote(text)} is not a metric. The metrics are ${known}.`, field);
}

export function parseObjectives(text: string): MetricKey[] {
  const objectives = new Set(items(text).map((item) => parseMetricKey(item, 'objectives')));
  if (objectives.size === 0) throw new InputError('Give at least one objective.', 'objectives');
  return [...objectives];
}

export function parseConstraints(text: string): Constraint[] {
  return items(text).map((item) => {
    const [, metric, relation, limit] = /^([^<>]*)([<>])=(.*)$/.exec(item) ?? [];
    if (!relation)
      throw new InputError(`${quote(item)} is not a constraint such as latencyNs<=50.`, 'constraints');
    return {
      metric: parseMetricKey(metric, 'constraints'),
      [relation === '<' ? 'max' : 'min']: parseNumber(limit, 'constraints'),
    };
  });
}
