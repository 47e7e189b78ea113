import type { ReactNode } from 'react';
import { routeUrl } from '#core/api/client';
import { isFinished } from '#core/api/common';
import type { PointSummary } from '#core/api/points';
import type { Search } from '#core/api/searches';
import { architectureOf, describeArchitecture } from '#core/architectures/index';
import { describeConditions } from '#core/conditions';
import { repeatsWorstCase } from '#core/explore/cases';
import { formatCount, formatMargin, formatMetric } from '#core/format';
import { isCloseCall } from '#core/margins';
import { isMinimum, meetsLimit, searchMetric, searchMetricsOf } from '#core/search/quantities';
import {
  describeCandidate,
  describeCloseCalls,
  describeLack,
  describeMiss,
  describeNoFit,
  listMetrics,
  shownMetrics,
} from '#core/search/wording';
import { DownloadButton, LinkButton } from '../../components/button';
import { Notation, Unit } from '../../components/marks';
import { PointMarks, pointHref } from '../../components/points/point-marks';
import { Notice } from '../../components/states';
import { Card, Row } from '../../components/surfaces';
import styles from '../search.module.css';

function Design({ design, search: { spec } }: { design: PointSummary; search: Search }): ReactNode {
  return (
    <>
      <Row>
        <span className={styles.design}>
          <Notation text={describeCandidate(design.point, spec)} />
        </span>
        <PointMarks summary={design} />
      </Row>
      <dl className={styles.figures}>
        {searchMetricsOf(spec)
          .filter(
            (key) => shownMetrics(spec).includes(key) || !repeatsWorstCase(searchMetric(key), design.metrics),
          )
          .map((key) => {
            const { label, unit, conditions } = searchMetric(key);
            const [value, limit] = [design.metrics[key], spec.limits[key]];
            const missed = limit !== undefined && !meetsLimit(key, value, limit);
            const isObjective = spec.objectives.includes(key);
            return (
              <div key={key} data-objective={isObjective || undefined} data-missed={missed || undefined}>
                <dt>{label}</dt>
                <dd>
                  <strong>{formatMetric(key, value)}</strong>{' '}
                  <Unit>
                    {formatMargin(key, design.margins[key])} {unit}
                  </Unit>
                </dd>
                {conditions.length > 0 && <dd>{describeConditions(design.point, conditions)}</dd>}
                {isObjective && <dd>objective</dd>}
                {limit !== undefined && (
                  <dd>
                    {missed ? 'misses' : 'meets'} {isMinimum(key) ? '≥' : '≤'} {limit}
                    {isCloseCall(design, key, limit) && ', within the margin'}
                  </dd>
                )}
              </div>
            );
          })}
      </dl>
      {architectureOf(design.point).caveat && (
        <Notice tone="warning">
          {describeArchitecture(design.point)} If that rules it out, search again without this architecture.
        </Notice>
      )}
    </>
  );
}

function DesignActions({ id }: { id: string }): ReactNode {
  return (
    <>
      <DownloadButton small href={routeUrl('pointBundle', { id })}>
        RTL and reports
      </DownloadButton>
      <LinkButton small href={pointHref(id)}>
        Open the design
      </LinkButton>
    </>
  );
}

/** The recommendation, or what keeps the nearest design from being one. */
export function Finding({ search }: { search: Search }): ReactNode {
  const { recommended, nearest, front, spec, status } = search;
  const doubts = describeCloseCalls(search);
  const closeCalls = doubts.length > 0 && <Notice tone="warning">{doubts.join(' ')}</Notice>;
  if (recommended) {
    const aims = listMetrics(spec.objectives);
    const description =
      front.length > 1 && spec.objectives.length > 1
        ? `The best balance of ${aims} among the ${formatCount(front.length, 'design')} on the front, by their product.`
        : `The best evaluated design in ${aims}.`;
    return (
      <Card
        title={isFinished(status) ? 'Recommended design' : 'Best design so far'}
        description={`${description} None of its figures is a prediction.`}
        actions={<DesignActions id={recommended.id} />}
      >
        <Design design={recommended} search={search} />
        {closeCalls}
      </Card>
    );
  }
  if (!nearest) return null;
  return (
    <Card
      title={describeNoFit(search)}
      description="This is the evaluated design that comes nearest."
      actions={<DesignActions id={nearest.design.id} />}
    >
      {nearest.misses.map((miss) => (
        <Notice key={miss.metric} tone="warning">
          {describeMiss(miss, nearest.design.margins)}
        </Notice>
      ))}
      {nearest.misses.length === 0 && <Notice tone="warning">{describeLack(nearest.design)}</Notice>}
      <Design design={nearest.design} search={search} />
      {closeCalls}
    </Card>
  );
}
