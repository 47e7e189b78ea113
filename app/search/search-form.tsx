import { useRouter } from 'next/navigation';
import { type ReactNode, useCallback, useState } from 'react';
import { formatCount, unitAfterLabel } from '#core/format';
import { SEARCHED_KEYS } from '#core/search/candidates';
import { isMinimum, searchMetric, searchMetricsOf } from '#core/search/quantities';
import { MAX_OBJECTIVES, parseSearch, usualLimits } from '#core/search/spec';
import { useCheckedForm } from '../codes/use-checked-form';
import { Button } from '../components/button';
import { CaveatNote } from '../components/caveats';
import { Chips } from '../components/choices';
import { CodeWarnings } from '../components/code-warnings';
import { SelectField, TextField } from '../components/field';
import { Notation, Unit } from '../components/marks';
import { ErrorState, Notice } from '../components/states';
import { Card, Stack } from '../components/surfaces';
import { api } from '../hooks/api';
import type { Catalogue } from '../hooks/use-catalogue';
import { CandidateFields, type FieldProps } from './candidate-fields';
import { type Draft, requestOf, withTechnology } from './draft';
import styles from './search.module.css';

export function SearchForm({ initial, catalogue }: { initial: Draft; catalogue: Catalogue }): ReactNode {
  const router = useRouter();
  const [draft, setDraft] = useState(initial);
  const { codes, technologies } = catalogue;
  const parse = useCallback(
    (texts: Draft) => parseSearch(requestOf(texts), { codes, technologies }),
    [codes, technologies],
  );
  const form = useCheckedForm(draft, parse, async ({ spec }) => {
    const { id } = await api('createSearch', { body: { ...spec, name: draft.name.trim() || undefined } });
    router.push(`/search/${id}`);
  });
  const field = (key: string): FieldProps => {
    const error = form.errorFor(key);
    return {
      value: draft[key],
      error: error && <Notation text={error} />,
      onChange: (text) => setDraft((before) => ({ ...before, [key]: text })),
    };
  };
  const objectives = field('objectives');
  const spec = form.value?.spec;
  const metrics = searchMetricsOf({ technology: draft.technology });

  return (
    <form className={styles.form} onSubmit={form.onSubmit} noValidate>
      <Stack>
        <Card title="Workload">
          <div className={styles.fields}>
            <TextField label="Code" hint="Or any id, such as bch-63-51." {...field('code')} />
            <TextField label="Target BLER" hint="The required SNR is read here." {...field('targetBler')} />
            <TextField
              label="Operating SNR"
              placeholder="auto"
              hint="Eb/N0 in dB, for power and averages."
              {...field('operatingSnrDb')}
            />
            <SelectField
              label="Technology"
              options={technologies.map(({ id, name }) => ({ value: id, label: name }))}
              {...field('technology')}
              onChange={(technology) => setDraft((before) => withTechnology(before, technology))}
            />
          </div>
          <Chips
            label="Codes"
            options={codes.map(({ id, name }) => ({ value: id, label: name }))}
            values={[draft.code]}
            onChange={(chosen) => field('code').onChange(chosen.at(-1) ?? draft.code)}
          />
          <CodeWarnings ids={[draft.code]} />
        </Card>
        <Card title="Limits" description="A design must meet all of them. Leave blank what does not matter.">
          <div className={styles.fields}>
            {metrics.map((key) => {
              const { label, unit } = searchMetric(key);
              const title = (
                <>
                  {label}, at {isMinimum(key) ? 'least' : 'most'}{' '}
                  <Unit>{unitAfterLabel({ label, unit })}</Unit>
                </>
              );
              return (
                <TextField
                  key={key}
                  name={key}
                  label={title}
                  placeholder={String(usualLimits(draft.technology)[key] ?? 'any')}
                  {...field(key)}
                />
              );
            })}
          </div>
        </Card>
        <Card
          title="Objectives"
          description={`Up to ${MAX_OBJECTIVES}. With more than one, the search finds the trade-off between them.`}
        >
          <Chips
            label="Objectives"
            options={metrics.map((value) => ({ value, label: searchMetric(value).label }))}
            values={metrics.filter((key) => objectives.value.split(', ').includes(key))}
            onChange={(chosen) => objectives.onChange(chosen.join(', '))}
          />
          {objectives.error && <Notice tone="danger">{objectives.error}</Notice>}
          {spec?.limits.requiredSnrDb === undefined &&
            spec?.objectives.includes('requiredSnrDb') === false && (
              <Notice>
                With no limit or objective on the required SNR, the decoder that corrects least will win.
              </Notice>
            )}
        </Card>
        <CandidateFields
          {...{ field, catalogue, draft }}
          isAtFault={SEARCHED_KEYS.some((key) => form.errorFor(key))}
        />
      </Stack>
      <div className={styles.side}>
        <Card title="Effort">
          <TextField
            label="Budget"
            hint="The most points to evaluate. Known ones are free."
            {...field('budget')}
          />
          <TextField
            label="Points a round"
            hint="More keep more workers busy; fewer learn faster."
            {...field('batch')}
          />
          <TextField label="Seed" {...field('seed')} />
          <TextField label="Name" placeholder="optional" maxLength={200} {...field('name')} />
          <p role="status">
            {form.value
              ? `${formatCount(form.value.candidates.length, 'candidate')} to choose from.`
              : 'Correct the request to go on.'}
          </p>
          <CaveatNote architectures={spec?.parameters.architecture ?? []} />
          <ErrorState error={form.error} />
          <Button type="submit" variant="primary" busy={form.busy}>
            Start the search
          </Button>
        </Card>
      </div>
    </form>
  );
}
