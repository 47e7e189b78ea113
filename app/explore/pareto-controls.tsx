import type { ReactNode } from 'react';
import type { Plot } from '#core/explore/plot';
import { suitedMetric } from '#core/explore/technology-metrics';
import { objectivesOf, PARAMETER_KEYS, type View } from '#core/explore/view';
import { formatParameter } from '#core/format';
import { Checkbox, type Option, SelectField } from '../components/field';
import styles from './explorer.module.css';
import { MetricPicker } from './metric-picker';
import { metricOptions, parameterOption } from './options';
import type { Exploration } from './use-exploration';

const PAPER_OPTIONS: Option<NonNullable<View['paper']>>[] = [
  { value: 'off', label: 'Hidden' },
  { value: 'designs', label: 'A to E' },
  { value: 'rivals', label: 'A to E and rivals' },
];

const ENCODING_OPTIONS: Option<NonNullable<View['colour']>>[] = [
  { value: 'none', label: 'None' },
  ...PARAMETER_KEYS.map(parameterOption),
];

export function ParetoControls({
  view,
  change,
  names,
  allSettings,
  settings,
  encodings,
  plot,
  paper,
}: Exploration & { plot: Plot; paper: NonNullable<View['paper']> }): ReactNode {
  const codes = view.only.code ?? [];
  const objectiveCount = objectivesOf(view).length;
  return (
    <div className={styles.controls}>
      {allSettings.code.length > 1 && (
        <SelectField
          label="Code"
          value={codes.length === 1 ? codes[0] : ''}
          options={[
            { value: '', label: codes.length > 1 ? `${codes.length} codes` : 'All codes' },
            ...allSettings.code.map((id) => ({
              value: String(id),
              label: formatParameter('code', id, names),
            })),
          ]}
          onChange={(id) => change({ only: { ...view.only, code: id ? [id] : [] }, zoom: null })}
        />
      )}
      {(['y', 'x'] as const).map((axis) => (
        <div key={axis} className={styles.axisControl}>
          <SelectField
            label={`${axis.toUpperCase()} axis`}
            value={view[axis]}
            options={metricOptions(settings.technology, [view[axis]]).filter(
              ({ value }) => suitedMetric(settings.technology, value) === value,
            )}
            onChange={(key) => change({ [axis]: key, [`${axis}Scale`]: null })}
          />
          <Checkbox
            label={
              <>
                log<span className="visually-hidden"> {axis.toUpperCase()}</span>
              </>
            }
            checked={plot[axis].scale === 'log'}
            onChange={(log) => change({ [`${axis}Scale`]: log ? 'log' : 'linear' })}
          />
        </div>
      ))}
      <SelectField
        label="Colour"
        value={encodings.colour.key ?? 'none'}
        options={ENCODING_OPTIONS}
        onChange={(colour) => change({ colour })}
      />
      <SelectField
        label="Shape"
        value={encodings.shape.key ?? 'none'}
        options={ENCODING_OPTIONS}
        onChange={(shape) => change({ shape })}
      />
      <SelectField
        label="Published"
        value={paper}
        options={PAPER_OPTIONS}
        onChange={(mode) => change({ paper: mode })}
      />
      <MetricPicker
        label={`${objectiveCount} ${objectiveCount === 1 ? 'objective' : 'objectives'}`}
        hint="The front is taken over the two axes and any others that you tick."
        technologies={settings.technology}
        chosen={view.also}
        fixed={[view.x, view.y]}
        onChange={(also) => change({ also })}
      />
      <Checkbox label="Relative to A" checked={view.relative} onChange={(relative) => change({ relative })} />
    </div>
  );
}
