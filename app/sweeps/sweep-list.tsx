'use client';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import type { SweepSummary } from '#core/api/sweeps';
import { formatNumber } from '#core/format';
import { Badge, StatusBadge } from '../components/badge';
import { Button, LinkButton } from '../components/button';
import { Moment } from '../components/moment';
import { Empty, Loaded } from '../components/states';
import { Card, Row } from '../components/surfaces';
import { Table } from '../components/table';
import { IDLE_MS, LIVE_MS } from '../hooks/use-activity';
import { useApi } from '../hooks/use-api';
import { exploreHref, SweepProgress, shownStatus, sweepHref } from './sweep-progress';
import styles from './sweeps.module.css';

const PAGE_SIZE = 20;

function SweepRow({ sweep }: { sweep: SweepSummary }): ReactNode {
  const { id, name, pointCount, createdAt, synthesisOnly } = sweep;
  return (
    <tr className={styles.sweepRow}>
      <th scope="row">
        <Link href={sweepHref(id)} prefetch={false}>
          {name}
        </Link>{' '}
        {synthesisOnly && <Badge tone="warning">synthesis only</Badge>}
      </th>
      <td>
        <StatusBadge status={shownStatus(sweep)} />
      </td>
      <td data-number>{formatNumber(pointCount)}</td>
      <td className={styles.progressCell}>
        <SweepProgress sweep={sweep} />
      </td>
      <td>
        <Moment iso={createdAt} />
      </td>
      <td data-number>
        <LinkButton small href={exploreHref(sweep)}>
          Explore
        </LinkButton>
      </td>
    </tr>
  );
}

export function SweepList(): ReactNode {
  const [offset, setOffset] = useState(0);
  const request = useApi(
    'listSweeps',
    { query: { offset, limit: PAGE_SIZE } },
    {
      keepPrevious: true,
      refreshMs: (page) => (page?.items.some(({ status }) => status !== 'done') ? LIVE_MS : IDLE_MS),
    },
  );
  return (
    <Loaded request={request}>
      {({ items, total }) => (
        <>
          <Card flush>
            {total === 0 ? (
              <Empty
                title="No sweeps yet"
                action={<LinkButton href="/sweeps/new">Queue a point or a grid</LinkButton>}
              >
                Give each parameter a value, a list or a range, and every combination is evaluated.
              </Empty>
            ) : (
              <Table label="Sweeps">
                <thead>
                  <tr>
                    <th scope="col">Name</th>
                    <th scope="col">Status</th>
                    <th scope="col" data-number>
                      Points
                    </th>
                    <th scope="col">Progress</th>
                    <th scope="col">Queued</th>
                    <td />
                  </tr>
                </thead>
                <tbody>
                  {items.map((sweep) => (
                    <SweepRow key={sweep.id} sweep={sweep} />
                  ))}
                </tbody>
              </Table>
            )}
          </Card>
          {(total > PAGE_SIZE || offset > 0) && (
            <Row>
              <Button small disabled={offset === 0} onClick={() => setOffset(offset - PAGE_SIZE)}>
                Newer
              </Button>
              <Button
                small
                disabled={offset + PAGE_SIZE >= total}
                onClick={() => setOffset(offset + PAGE_SIZE)}
              >
                Older
              </Button>
              <small>
                {offset + 1} to {offset + items.length} of {total}
              </small>
            </Row>
          )}
        </>
      )}
    </Loaded>
  );
}
