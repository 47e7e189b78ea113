'use client';
import type { ReactNode } from 'react';
import { routeUrl } from '#core/api/client';
import { isFinished } from '#core/api/common';
import type { PointDetail } from '#core/api/points';
import { describePoint, type Names } from '#core/format';
import { PAPER_DESIGNS, type PaperDesign } from '#core/published/designs';
import { DownloadButton, LinkButton } from '../../components/button';
import { Notation } from '../../components/marks';
import { NoWorkerNotice } from '../../components/points/no-worker-notice';
import { PointLog } from '../../components/points/point-log';
import { PointMarks } from '../../components/points/point-marks';
import { StepTrack } from '../../components/points/step-track';
import { Loaded } from '../../components/states';
import { Card, Grid, Page } from '../../components/surfaces';
import { LIVE_MS } from '../../hooks/use-activity';
import { useApi } from '../../hooks/use-api';
import { useCatalogue } from '../../hooks/use-catalogue';
import { useUrlState } from '../../hooks/use-url-state';
import { EvaluationCharts } from './evaluation-charts';
import { Figures } from './figures';
import { Files } from './files';
import { KeptFrame } from './kept-frame';
import { PointNotices } from './point-notices';
import { Parameters, Provenance } from './provenance';
import { RtlDownload } from './rtl-download';
import { varyHref } from './vary-href';

const WAVEFORM = 'waveform.vcd';

interface DetailProps {
  detail: PointDetail;
  design: PaperDesign | undefined;
  names: Names;
  refresh: () => Promise<unknown>;
}

function Actions({ detail }: { detail: PointDetail }): ReactNode {
  const { id, point, artifacts } = detail;
  return (
    <>
      <LinkButton href={`/?selected=${encodeURIComponent(id)}`}>Show among the others</LinkButton>
      <LinkButton href={varyHref(point)} title="Start a sweep from this point's parameters">
        Vary
      </LinkButton>
      {artifacts.some(({ name }) => name === WAVEFORM) && (
        <DownloadButton
          href={routeUrl('pointArtifact', { id, name: WAVEFORM })}
          title="A short waveform for GTKWave"
        >
          VCD
        </DownloadButton>
      )}
      {artifacts.length > 0 && <RtlDownload detail={detail} />}
      {artifacts.length > 0 && (
        <DownloadButton
          variant="primary"
          href={routeUrl('pointBundle', { id })}
          title="RTL with its AXI4-Stream wrapper, test benches, a C model, and a Makefile that reproduces the figures"
        >
          Bundle
        </DownloadButton>
      )}
    </>
  );
}

function Details({ detail, design, names, refresh }: DetailProps): ReactNode {
  const { id, status, evaluation, artifacts, startedAt } = detail;
  const [query, changeQuery] = useUrlState();
  const openFile = (file: string): void => changeQuery({ file });
  const log = (
    <Card title="Steps and log">
      <StepTrack summary={detail} />
      <PointLog key={`${startedAt} ${status === 'queued'}`} id={id} />
    </Card>
  );
  return (
    <>
      {!isFinished(status) && <NoWorkerNotice />}
      <PointNotices {...{ detail, design, refresh }} />
      {evaluation?.verification.firstMismatch && (
        <KeptFrame mismatch={evaluation.verification.firstMismatch} />
      )}
      {status !== 'done' && log}
      {evaluation && <Figures {...{ detail, design }} onOpenReport={openFile} />}
      {evaluation && <EvaluationCharts {...{ evaluation, design }} />}
      {artifacts.length > 0 && (
        <Files {...{ id, artifacts }} version={startedAt} chosen={query.get('file')} onChoose={openFile} />
      )}
      <Grid>
        <Parameters {...{ detail, names }} />
        <Provenance {...{ detail, refresh }} />
      </Grid>
      {status === 'done' && log}
    </>
  );
}

export function PointView({ id }: { id: string }): ReactNode {
  const { names } = useCatalogue();
  const request = useApi(
    'getPoint',
    { id },
    { refreshMs: (data) => (data && isFinished(data.status) ? 0 : LIVE_MS) },
  );
  const build = useApi('paperBuilds').data?.builds.find(({ point }) => point?.id === id);
  const design = PAPER_DESIGNS.find((candidate) => candidate.id === build?.design);
  const { data: detail, mutate: refresh } = request;
  const built = detail?.evaluation?.design;
  return (
    <Page
      title={detail ? <Notation text={describePoint(detail.point, names)} /> : 'Point'}
      description={
        detail && (
          <>
            <PointMarks live summary={detail} />{' '}
            {built && `${built.code.name} · ${detail.point.schedule} · ${built.technologyName}`}
          </>
        )
      }
      actions={detail ? <Actions detail={detail} /> : <LinkButton href="/">All points</LinkButton>}
    >
      <Loaded request={request}>
        {(loaded) => <Details detail={loaded} {...{ design, names, refresh }} />}
      </Loaded>
    </Page>
  );
}
