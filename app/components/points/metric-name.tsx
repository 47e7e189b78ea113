import type { ReactNode } from 'react';
import { unitAfterLabel } from '#core/format';
import type { Metric } from '#core/metrics';
import { Unit } from '../marks';
import { Help } from '../popover';

export function MetricHelp({ metric }: { metric: Metric }): ReactNode {
  const { label, help, origin, better } = metric;
  return (
    <Help topic={label}>
      {help} This figure is {origin}; {better} is better.
    </Help>
  );
}

/** A metric at the head of a row: its label, unit and help. */
export function MetricName({ metric }: { metric: Metric }): ReactNode {
  return (
    <span style={{ whiteSpace: 'nowrap' }}>
      {metric.label} <Unit>{unitAfterLabel(metric)}</Unit>
      <MetricHelp metric={metric} />
    </span>
  );
}
