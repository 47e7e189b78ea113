import { memo, type ReactNode, useState } from 'react';
import { caseOf, inCase } from '#core/explore/cases';
import type { Constraint } from '#core/explore/pareto';
import { settingText } from '#core/explore/study';
import { suitedMetric } from '#core/explore/technology-metrics';
import { METRIC_KEYS, metricOf, PARAMETER_KEYS, type View, withConstraint } from '#core/explore/view';
import { formatParameter, parameterTitle } from '#core/format';
import type { MetricKey } from '#core/metrics';
import { type ParameterKey, parameterByKey } from '#core/parameters';
import { Button } from '../components/button';
import { Chips } from '../components/choices';
import { SelectField } from '../components/field';
import { Notation } from '../components/marks';
import { MetricName } from '../components/points/metric-name';
import styles from './explorer.module.css';
import { LimitField } from './limit-field';
import { metricOptions } from './options';
import type { Exploration } from './use-exploration';

const USUAL_LIMITS: MetricKey[] = ['latencyNs', 'throughputGbps', 'areaMm2', 'requiredSnrDb'];

function Section({
  title,
  onClear,
  children,
}: {
  title: string;
  onClear: (() => void) | false;
  children: ReactNode;
}): ReactNode {
  return (
    <section className={styles.section}>
      <div className={styles.sectionTitle}>
        <h2>{title}</h2>
        {onClear && (
          <Button small variant="quiet" aria-label={`Clear ${title.toLowerCase()}`} onClick={onClear}>
            Clear
          </Button>
        )}
      </div>
      <div className={styles.groups}>{children}</div>
    </section>
  );
}

function Limits({ view, change, settings: { technology } }: Exploration): ReactNode {
  const { constraints } = view;
  const usual = USUAL_LIMITS.map((key) => suitedMetric(technology, inCase(key, caseOf(view))));
  const [added, setAdded] = useState<MetricKey[]>([]);
  const limitOf = (key: MetricKey): Constraint | undefined =>
    constraints.find(({ metric }) => metric === key);
  const keys = [...new Set([...usual, ...added, ...METRIC_KEYS.filter(limitOf)])];
  const others = metricOptions(technology).filter(({ value }) => !keys.includes(value));
  return (
    <Section title="Limits" onClear={constraints.length > 0 && (() => change({ constraints: [] }))}>
      {keys.map((key) => {
        const metric = metricOf(key);
        const limit = limitOf(key) ?? { metric: key };
        const set =
          (end: 'min' | 'max') =>
          (value: number | undefined): void => {
            setAdded(keys.filter((one) => !usual.includes(one)));
            change({ constraints: withConstraint(constraints, { ...limit, [end]: value }) });
          };
        return (
          <div key={key} className={styles.group}>
            <MetricName metric={metric} />
            <div className={styles.ends}>
              <LimitField
                label={`${metric.label} at least`}
                placeholder="at least"
                value={limit.min}
                onChange={set('min')}
              />
              <LimitField
                label={`${metric.label} at most`}
                placeholder="at most"
                value={limit.max}
                onChange={set('max')}
              />
            </div>
          </div>
        );
      })}
      {others.length > 0 && (
        <SelectField
          hideLabel
          label="Add a limit"
          value=""
          options={[{ value: '', label: 'Add a limit…' }, ...others]}
          onChange={(key) => setAdded([...added, key as MetricKey])}
        />
      )}
    </Section>
  );
}

type ParameterFilterProps = Pick<Exploration, 'allSettings' | 'names' | 'change'> &
  Pick<View, 'only'> & { name: ParameterKey };

/** Memoized, because a range can give a parameter hundreds of values. */
const ParameterFilter = memo(function ParameterFilter({
  name,
  only,
  allSettings,
  names,
  change,
}: ParameterFilterProps): ReactNode {
  const parameter = parameterByKey(name);
  const options = allSettings[name].map((value) => ({
    value: settingText(value),
    label: formatParameter(name, value, names),
  }));
  // A value from a link that no point has stays in view, so that it can be switched off.
  const absent = (only[name] ?? []).filter((text) => !options.some(({ value }) => value === text));
  return (
    <div className={styles.group}>
      <Notation text={parameterTitle(parameter)} />
      <div className={styles.values}>
        <Chips
          label={`Filter by ${parameter.symbol}`}
          options={[...options, ...absent.map((text) => ({ value: text, label: text }))]}
          values={only[name] ?? []}
          onChange={(values) => change({ only: { ...only, [name]: values } })}
        />
      </div>
    </div>
  );
});

/** Limits grey points out and move the front; a choice of parameter values hides the other points. */
export function FilterPanel(exploration: Exploration): ReactNode {
  const { view, allSettings, names, change } = exploration;
  const keys = PARAMETER_KEYS.filter((key) => allSettings[key].length > 1 || view.only[key]);
  return (
    <aside className={styles.filters} aria-label="Filter">
      <Limits {...exploration} />
      {keys.length > 0 && (
        <Section
          title="Parameters"
          onClear={Object.keys(view.only).length > 0 && (() => change({ only: {} }))}
        >
          {keys.map((key) => (
            <ParameterFilter key={key} name={key} only={view.only} {...{ allSettings, names, change }} />
          ))}
        </Section>
      )}
    </aside>
  );
}
