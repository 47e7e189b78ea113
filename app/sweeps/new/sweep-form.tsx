import { useRouter } from 'next/navigation';
import { type FormEvent, type ReactNode, useState } from 'react';
import { ApiError } from '#core/api/client';
import { PARAMETERS, type ParameterKey } from '#core/parameters';
import { Button } from '../../components/button';
import { Checkbox, TextField } from '../../components/field';
import { NoWorkerNotice } from '../../components/points/no-worker-notice';
import { ErrorState } from '../../components/states';
import { Card, Stack } from '../../components/surfaces';
import { api } from '../../hooks/api';
import { useAction } from '../../hooks/use-action';
import { useApi } from '../../hooks/use-api';
import { useCatalogue } from '../../hooks/use-catalogue';
import { useDebounced } from '../../hooks/use-debounced';
import { sweepHref } from '../sweep-progress';
import { type Draft, hasProblem, requestOf } from './draft';
import { GridBar } from './grid-bar';
import { ParameterField } from './parameter-field';
import { PreviewFigures } from './preview-figures';
import { SweepFileButtons } from './sweep-file-buttons';
import styles from './sweep-form.module.css';

const TYPING_PAUSE_MS = 250;

/** The parameters that say how a decoder is judged; all others describe the decoder. */
const CONDITIONS: readonly ParameterKey[] = [
  'code',
  'technology',
  'mapping',
  'clockGating',
  'targetBler',
  'operatingSnrDb',
];

/** Queues a new sweep, or with `extend` adds to the sweep of that id. */
export function SweepForm({ initial, extend }: { initial: Draft; extend?: string }): ReactNode {
  const router = useRouter();
  const catalogue = useCatalogue();
  const [draft, setDraft] = useState(initial);
  const [active, setActive] = useState(0);
  const { name, ...request } = requestOf(draft);
  const unreadable = draft.grids.some(hasProblem);

  const typed = unreadable ? '' : JSON.stringify(request);
  const settled = useDebounced(typed, TYPING_PAUSE_MS);
  const preview = useApi('previewSweep', settled ? { body: JSON.parse(settled) } : null, {
    keepPrevious: true,
  });
  const current = typed === settled && !preview.isLoading;

  const [submitted, setSubmitted] = useState<Draft>();
  const queue = useAction(async () => {
    setSubmitted(draft);
    const { id } = extend
      ? await api('extendSweep', { id: extend, body: { parameters: request.parameters } })
      : await api('createSweep', { body: { name, ...request } });
    router.push(sweepHref(id));
  });
  const refusal =
    (submitted === draft && queue.error) || (current && !unreadable ? preview.error : undefined);
  const refusedField = refusal instanceof ApiError ? refusal.field : undefined;
  const shownBesideField = refusedField === 'name' || PARAMETERS.some(({ key }) => key === refusedField);
  const invalid = unreadable || (current && preview.error?.status === 400);

  const fields = (conditions: boolean): ReactNode => (
    <div className={styles.fields}>
      {PARAMETERS.filter(({ key }) => CONDITIONS.includes(key) === conditions).map((parameter) => (
        <ParameterField
          key={parameter.key}
          {...{ parameter, catalogue }}
          text={draft.grids[active][parameter.key] ?? ''}
          refusal={refusedField === parameter.key ? refusal : undefined}
          onChange={(text) =>
            setDraft({
              ...draft,
              grids: draft.grids.with(active, { ...draft.grids[active], [parameter.key]: text }),
            })
          }
        />
      ))}
    </div>
  );
  const show = (next: Draft, grid: number): void => {
    setDraft(next);
    setActive(grid);
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    queue.run();
  };

  return (
    <form className={styles.form} onSubmit={submit}>
      <Stack>
        <Card
          title="Decoder"
          actions={
            <GridBar
              grids={draft.grids}
              active={active}
              onChange={(grids, grid) => show({ ...draft, grids }, grid)}
            />
          }
        >
          {fields(false)}
        </Card>
        <Card title="Code, technology and operating point">{fields(true)}</Card>
      </Stack>
      <div className={styles.summary}>
        <Card title={extend ? 'Points to add' : 'Points to queue'}>
          <PreviewFigures preview={invalid ? undefined : preview.data} outdated={!current} />
          {!extend && (
            <>
              <TextField
                label="Name"
                value={draft.name}
                maxLength={200}
                placeholder="optional"
                error={refusedField === 'name' && refusal?.message}
                onChange={(text) => setDraft({ ...draft, name: text })}
              />
              <Stack gap={0}>
                <Checkbox
                  label="Synthesis only"
                  checked={draft.synthesisOnly}
                  onChange={(synthesisOnly) => setDraft({ ...draft, synthesisOnly })}
                />
                <small>A quick look without simulation. Such points are unverified and on no front.</small>
              </Stack>
            </>
          )}
          <NoWorkerNotice />
          <ErrorState error={shownBesideField ? undefined : refusal} />
          <Button type="submit" variant="primary" disabled={invalid} busy={queue.busy}>
            {extend ? 'Add to the sweep' : 'Queue sweep'}
          </Button>
          {(unreadable || (invalid && shownBesideField)) && <small>Correct the marked fields first.</small>}
          {!extend && <SweepFileButtons draft={draft} onOpen={(opened) => show(opened, 0)} />}
        </Card>
      </div>
    </form>
  );
}
