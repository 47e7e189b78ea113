import type { ReactNode } from 'react';
import type { PointDetail, PointSummary } from '#core/api/points';
import { STEP_LABELS, type Step } from '#core/evaluation';
import { formatDuration } from '#core/format';
import { appliesTo, type MetricKey } from '#core/metrics';
import styles from './points.module.css';

/** The figure that a step gives, where not every technology has it. */
const GIVES: Partial<Record<Step, MetricKey>> = { timing: 'frequencyMhz', power: 'powerMw' };

type Timing = Partial<Pick<PointDetail, 'steps' | 'finishedAt'>>;

function secondsIn(step: Step, { steps = [], finishedAt }: Timing): number | undefined {
  const index = steps.findIndex((begun) => begun.step === step);
  const end = steps[index + 1]?.startedAt ?? finishedAt;
  return index >= 0 && end ? (Date.parse(end) - Date.parse(steps[index].startedAt)) / 1000 : undefined;
}

/** The steps of an evaluation with the one that it has reached, and their times where the point has them. */
export function StepTrack({ summary }: { summary: PointSummary & Timing }): ReactNode {
  const { status, step, steps, point } = summary;
  const track = (Object.keys(STEP_LABELS) as Step[]).filter(
    (one) => !GIVES[one] || appliesTo(point, GIVES[one]),
  );
  const reached = status === 'done' ? track.length : step ? track.indexOf(step) : -1;
  const stateOf = (one: Step, index: number): string => {
    if (index === reached) return status;
    return index < reached && (!steps || steps.some((begun) => begun.step === one)) ? 'done' : 'waiting';
  };
  return (
    <ol className={styles.steps} aria-label="Steps">
      {track.map((one, index) => {
        const seconds = secondsIn(one, summary);
        return (
          <li
            key={one}
            data-state={stateOf(one, index)}
            aria-current={index === reached ? 'step' : undefined}
          >
            {STEP_LABELS[one]} {seconds !== undefined && <small>{formatDuration(seconds)}</small>}
          </li>
        );
      })}
    </ol>
  );
}
