import { type ReactNode, useState } from 'react';
import { routeUrl } from '#core/api/client';
import { isFinished } from '#core/api/common';
import type { ScheduleJob, ScheduleResult } from '#core/api/schedules';
import { isLutAided } from '#core/design-point';
import { formatPercent } from '#core/format';
import type { ScheduleName } from '#core/parameters';
import { parseScheduleSpec } from '#core/schedules/schedule-spec';
import { type FormTexts, useCheckedForm } from '../codes/use-checked-form';
import { Button, DownloadButton } from '../components/button';
import { Notation } from '../components/marks';
import { ErrorState } from '../components/states';
import { Card, Fact, Facts, Grid, Row, Stack } from '../components/surfaces';
import { api } from '../hooks/api';
import { useApi } from '../hooks/use-api';
import { CoverageChart } from './coverage-chart';
import { JobState } from './job-state';
import { LUT_KEYS } from './run-fields';
import { SpecField } from './spec-field';

const KEYS = ['n', 'schedule', 'qMax', 'qLut', 'trainingSnrDb'] as const;
const PATTERNS_SHOWN = 24;
const DEFAULTS = parseScheduleSpec({});

function parseTexts(texts: FormTexts): typeof DEFAULTS {
  return parseScheduleSpec(Object.fromEntries(Object.entries(texts).filter(([, text]) => text !== '')));
}

function ScheduleFacts({
  job: { id, spec },
  result,
}: {
  job: ScheduleJob;
  result: ScheduleResult;
}): ReactNode {
  const first = result.firstPatterns.slice(0, PATTERNS_SHOWN).map((pattern) => `{${pattern}}`);
  return (
    <>
      <Facts>
        <Fact label="Schedule">
          <Notation text={`${spec.schedule}, N = ${spec.n}, Q_max = ${spec.qMax}`} />
        </Fact>
        {result.coverage !== null && (
          <Fact label="LUT coverage">
            <strong>{formatPercent(result.coverage, 5)}</strong> of the frames with errors at{' '}
            {result.trainingSnrDb} dB have one of its {spec.qLut} patterns
          </Fact>
        )}
        <Fact label="First patterns">
          <code>{first.join(' ')}</code>
          {spec.qMax > first.length && ' …'}
        </Fact>
      </Facts>
      <Row>
        <DownloadButton href={routeUrl('downloadSchedule', { id, query: { format: 'text' } })}>
          Positions
        </DownloadButton>
        <DownloadButton href={routeUrl('downloadSchedule', { id, query: { format: 'readmemh' } })}>
          $readmemh file
        </DownloadButton>
      </Row>
    </>
  );
}

export function ScheduleCard({
  jobId,
  onQueued,
}: {
  jobId: string | null;
  onQueued: (id: string) => void;
}): ReactNode {
  const [typed, setTyped] = useState<FormTexts>({});
  const {
    data: job,
    error,
    mutate,
  } = useApi('getSchedule', jobId ? { id: jobId } : null, {
    refreshMs: (data) => (data && isFinished(data.status) ? 0 : 500),
  });
  // A schedule opened from a link fills the form.
  const text = (key: (typeof KEYS)[number]): string =>
    typed[key] ?? (Object.keys(typed).length === 0 ? String(job?.spec[key] ?? '') : '');
  const trains = isLutAided((text('schedule') || DEFAULTS.schedule) as ScheduleName);
  const keys = KEYS.filter((key) => trains || !LUT_KEYS.includes(key));
  const texts = Object.fromEntries(keys.map((key) => [key, text(key).trim()]));
  const form = useCheckedForm(texts, parseTexts, async (body) => {
    onQueued((await api('createSchedule', { body })).id);
    await mutate();
  });
  const card = (
    <Card
      title="Schedule and LUT"
      description="The patterns in the order that they are tried. Position 0 is the least reliable bit."
    >
      <form onSubmit={form.onSubmit}>
        <Stack gap={10}>
          <Grid min={110}>
            {keys.map((key) => (
              <SpecField
                key={key}
                name={key}
                value={text(key)}
                placeholder={String((form.value ?? DEFAULTS)[key])}
                error={form.errorFor(key)}
                onChange={(next) => setTyped({ ...texts, ...typed, [key]: next })}
              />
            ))}
          </Grid>
          <ErrorState error={form.error ?? error} />
          <Row>
            <Button type="submit" busy={form.busy}>
              {trains ? 'Train the LUT' : 'List the schedule'}
            </Button>
          </Row>
        </Stack>
      </form>
      <JobState job={job} doing="Working out the patterns" />
      {job?.result && <ScheduleFacts job={job} result={job.result} />}
    </Card>
  );
  return (
    <Grid min={360}>
      {card}
      {!!job?.result?.shares.length && (
        <CoverageChart shares={job.result.shares} snrDb={job.spec.trainingSnrDb} />
      )}
    </Grid>
  );
}
