'use client';
import type { ReactNode } from 'react';
import type { WorkerInfo } from '#core/api/jobs';
import { formatCount, formatNumber } from '#core/format';
import { Badge } from '../components/badge';
import { Moment } from '../components/moment';
import { Card } from '../components/surfaces';
import { Table } from '../components/table';
import { useActivity } from '../hooks/use-activity';

function WorkerRow({
  worker: { host, cores, memoryGb, slots, jobs, tools, startedAt },
}: {
  worker: WorkerInfo;
}): ReactNode {
  return (
    <tr>
      <th scope="row">{host}</th>
      <td>
        {jobs.length > 0 ? (
          <Badge tone="accent">{formatCount(jobs.length, 'job')}</Badge>
        ) : (
          <Badge>idle</Badge>
        )}
      </td>
      <td data-number>{slots}</td>
      <td data-number>{cores}</td>
      <td data-number>{formatNumber(memoryGb)} GB</td>
      <td>
        {Object.entries(tools).map(([tool, version]) =>
          version ? (
            <span key={tool}>
              <Badge title={version}>
                {tool} {/\d+(\.\d+)+/.exec(version)?.[0]}
              </Badge>{' '}
            </span>
          ) : (
            <span key={tool}>
              <Badge tone="warning" title="Without it, this worker's points are unverified">
                no {tool}
              </Badge>{' '}
            </span>
          ),
        )}
      </td>
      <td>
        <Moment iso={startedAt} />
      </td>
    </tr>
  );
}

export function WorkerList(): ReactNode {
  const workers = useActivity().data?.workers;
  if (!workers?.length) return null;
  return (
    <Card flush title="Workers alive">
      <Table label="Workers">
        <thead>
          <tr>
            <th scope="col">Host</th>
            <th scope="col">Doing</th>
            {['Points at once', 'Cores', 'Memory'].map((title) => (
              <th key={title} scope="col" data-number>
                {title}
              </th>
            ))}
            <th scope="col">Tools</th>
            <th scope="col">Started</th>
          </tr>
        </thead>
        <tbody>
          {workers.map((worker) => (
            <WorkerRow key={worker.id} worker={worker} />
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
