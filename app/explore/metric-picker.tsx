import type { ReactNode } from 'react';
import type { Setting } from '#core/explore/study';
import type { MetricKey } from '#core/metrics';
import { Checkbox } from '../components/field';
import { Popover } from '../components/popover';
import { Stack } from '../components/surfaces';
import { metricOptions } from './options';

interface MetricPickerProps {
  label: string;
  hint: string;
  small?: boolean;
  technologies: readonly Setting[];
  chosen: readonly MetricKey[];
  /** Shown as chosen, and not to be changed here. */
  fixed: readonly MetricKey[];
  onChange: (chosen: MetricKey[]) => void;
}

export function MetricPicker({
  label,
  hint,
  small,
  technologies,
  chosen,
  fixed,
  onChange,
}: MetricPickerProps): ReactNode {
  return (
    <Popover label={label} small={small} variant={small ? 'quiet' : undefined}>
      <Stack gap={0}>
        <small style={{ maxWidth: 220, marginBottom: 4 }}>{hint}</small>
        {metricOptions(technologies, [...chosen, ...fixed]).map(({ value, label: title }) => (
          <Checkbox
            key={value}
            label={title}
            checked={chosen.includes(value) || fixed.includes(value)}
            disabled={fixed.includes(value)}
            onChange={(on) => onChange(on ? [...chosen, value] : chosen.filter((key) => key !== value))}
          />
        ))}
      </Stack>
    </Popover>
  );
}
