'use client';
import { type ReactNode, useEffect } from 'react';
import { isFinished } from '#core/api/common';
import type { PaperBuilds, PointSummary } from '#core/api/points';
import { competes } from '#core/explore/pareto';
import { formatCount } from '#core/format';
import { PAPER_CREDIT, PAPER_DESIGNS } from '#core/published/designs';
import { SHOWCASE_DESIGNS, type ShowcaseDesign } from '#core/showcase';
import { Button, LinkButton } from '../components/button';
import { NoWorkerNotice } from '../components/points/no-worker-notice';
import { ErrorState, Loaded, Notice } from '../components/states';
import { Page } from '../components/surfaces';
import { api } from '../hooks/api';
import { useAction } from '../hooks/use-action';
import { IDLE_MS, LIVE_MS } from '../hooks/use-activity';
import { useApi } from '../hooks/use-api';
import { usePointDetails } from '../hooks/use-point-details';
import { ArchitecturesPlot } from './architectures-plot';
import { AreaGap } from './area-gap';
import type { Build } from './build';
import { BuildsTable } from './builds-table';
import { Challenger } from './challenger';
import styles from './paper.module.css';
import { PowerGap } from './power-gap';
import { RivalsTable } from './rivals-table';

const TABLES = [...new Map(PAPER_DESIGNS.map(({ table, codeName }) => [table, codeName]))];

function pointsOf(answer: PaperBuilds | undefined): (PointSummary | null)[] {
  return answer ? [...answer.builds, ...answer.showcase].map(({ point }) => point) : [];
}

const isUnderWay = (point: PointSummary | null): boolean => point !== null && !isFinished(point.status);

function BuildProgress({
  answer,
  refresh,
}: {
  answer: PaperBuilds;
  refresh: () => Promise<unknown>;
}): ReactNode {
  const build = useAction(() => api('buildPaper').then(() => refresh()));
  const points = pointsOf(answer);
  const underWay = points.filter(isUnderWay).length;
  const missing = points.filter(
    (point) => !point || point.point.clockGating === 'off' || (!isUnderWay(point) && !competes(point)),
  ).length;
  const queue = (
    <Button small variant="primary" busy={build.busy} onClick={() => build.run()}>
      Build them
    </Button>
  );
  return (
    <>
      {underWay > 0 && <NoWorkerNotice />}
      {underWay > 0 && (
        <Notice tone="accent">
          Building {formatCount(underWay, 'design')}. The columns fill in as each is verified.
        </Notice>
      )}
      {missing > 0 && (
        <Notice action={queue}>
          No verified build of ours yet, with clock gating, for {formatCount(missing, 'design')}. Each takes
          up to a minute.
        </Notice>
      )}
      <ErrorState error={build.error} />
    </>
  );
}

function Tables({ answer }: { answer: PaperBuilds }): ReactNode {
  const details = usePointDetails(
    answer.builds.flatMap(({ point }) => (point && competes(point) ? point.id : [])),
  ).data;
  // The part that a link names does not exist yet when the browser looks for it.
  useEffect(() => void document.getElementById(location.hash.slice(1))?.scrollIntoView(), []);
  const builds = PAPER_DESIGNS.map((design): Build => {
    const summary = answer.builds.find((build) => build.design === design.id)?.point ?? null;
    return { design, summary, evaluation: details?.find(({ id }) => id === summary?.id)?.evaluation ?? null };
  });
  const showcaseIn = (role: ShowcaseDesign['role'], table: string): PaperBuilds['showcase'] =>
    answer.showcase.filter(
      ({ point }, i) => SHOWCASE_DESIGNS[i].role === role && point?.point.code === table,
    );
  return (
    <>
      {TABLES.map(([table, codeName]) => {
        const ofCode = builds.filter(({ design }) => design.table === table);
        return (
          <section key={table} id={table} className={styles.part} aria-label={codeName}>
            <h2>{codeName}</h2>
            <BuildsTable builds={ofCode} />
            {showcaseIn('challenger', table).map(({ label, point }) => (
              <Challenger key={label} label={label} summary={point} builds={ofCode} />
            ))}
          </section>
        );
      })}
      <section id="architectures" className={styles.part} aria-label="Architectures">
        <h2>Architectures</h2>
        <ArchitecturesPlot points={pointsOf(answer)} />
      </section>
      <section id="power" className={styles.part} aria-label="Power">
        <h2>Power</h2>
        <PowerGap builds={builds} />
      </section>
      <section id="areas" className={styles.part} aria-label="Areas">
        <h2>Areas</h2>
        <AreaGap builds={builds} />
      </section>
      <section id="rivals" className={styles.part} aria-label="Rival decoders">
        <h2>Rival decoders</h2>
        {TABLES.map(([table]) => (
          <RivalsTable key={table} table={table} ours={showcaseIn('rival', table)} />
        ))}
      </section>
    </>
  );
}

export function PaperView(): ReactNode {
  const request = useApi(
    'paperBuilds',
    {},
    { refreshMs: (answer) => (pointsOf(answer).some(isUnderWay) ? LIVE_MS : IDLE_MS) },
  );
  const actions = (
    <>
      <LinkButton href="#areas">Why the areas differ</LinkButton>
      <LinkButton href="/?n=128&paper=designs">See them on the plot</LinkButton>
    </>
  );
  return (
    <Page
      title="Paper"
      description={`${PAPER_CREDIT}. Its designs, generated, synthesized and simulated here.`}
      actions={actions}
    >
      <Loaded request={request}>
        {(answer) => (
          <>
            <BuildProgress answer={answer} refresh={request.mutate} />
            <Tables answer={answer} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
