import Link from 'next/link';
import { Fragment, type ReactNode } from 'react';
import { isFinished } from '#core/api/common';
import type { PointDetail } from '#core/api/points';
import { rowCount, usesParameter } from '#core/design-point';
import { formatCount, formatDuration, formatParameter, type Names, parameterTitle } from '#core/format';
import { PARAMETERS } from '#core/parameters';
import { Notation } from '../../components/marks';
import { Moment } from '../../components/moment';
import { Card, Fact, Facts, Stack } from '../../components/surfaces';
import { sweepHref } from '../../sweeps/sweep-progress';
import styles from './point.module.css';
import { RerunButton } from './rerun-button';

export function Parameters({
  detail: { point, evaluation },
  names,
}: {
  detail: PointDetail;
  names: Names;
}): ReactNode {
  const remarks: Record<string, string | false | undefined> = {
    rMin: `${formatCount(rowCount(point), 'row')} of H`,
    sorter: point.sorter === 'auto' && evaluation?.design.sorter,
    operatingSnrDb:
      point.operatingSnrDb === null && !!evaluation?.power && `${evaluation.power.operating.snrDb} dB`,
  };
  return (
    <Card title="Parameters">
      <Facts>
        {PARAMETERS.map(({ key }, index) => (
          <Fact key={key} label={<Notation text={parameterTitle(PARAMETERS[index])} />}>
            {usesParameter(point, key) ? (
              <>
                {formatParameter(key, point[key], names)} {remarks[key] && <small>({remarks[key]})</small>}
              </>
            ) : (
              <small>does not apply</small>
            )}
          </Fact>
        ))}
      </Facts>
    </Card>
  );
}

/** When, by what and for whom the point was evaluated. */
export function Provenance({
  detail,
  refresh,
}: {
  detail: PointDetail;
  refresh: () => Promise<unknown>;
}): ReactNode {
  const { id, point, status, evaluation, createdAt, startedAt, finishedAt, attempts, sweeps } = detail;
  const flags = PARAMETERS.filter(({ key }) => point[key] !== null).map(
    ({ key, flag }) => `${flag} ${point[key]}`,
  );
  const rerun = isFinished(status) && <RerunButton {...{ id, refresh }}>Run again</RerunButton>;
  return (
    <Card title="Run and tools" actions={rerun}>
      <Facts>
        <Fact label="Queued">
          <Moment iso={createdAt} />
        </Fact>
        {startedAt && finishedAt && (
          <Fact label="Took">
            {formatDuration((Date.parse(finishedAt) - Date.parse(startedAt)) / 1000)}
            {attempts > 1 && `, at attempt ${attempts}`}
          </Fact>
        )}
        {Object.entries(evaluation?.tools ?? {}).map(([tool, version]) => (
          <Fact key={tool} label={tool}>
            {version}
          </Fact>
        ))}
        {evaluation && (
          <Fact label="Flow version">
            {evaluation.flowVersion}
            {evaluation.flowDigest && `, digest ${evaluation.flowDigest}`}
          </Fact>
        )}
        <Fact label="Sweeps">
          <Stack gap={4}>
            {sweeps.map((sweep) => (
              <Link key={sweep.id} href={sweepHref(sweep.id)} prefetch={false}>
                {sweep.name}
              </Link>
            ))}
          </Stack>
        </Fact>
        <Fact label="Command">
          <code>
            orbgrand evaluate
            {flags.map((flag) => (
              <Fragment key={flag}>
                {' '}
                <span className={styles.flag}>{flag}</span>
              </Fragment>
            ))}
          </code>
        </Fact>
      </Facts>
    </Card>
  );
}
