'use client';
import { type ReactNode, useRef } from 'react';
import type { LegendEntry } from '#core/explore/plot';
import { useAction } from '../../hooks/use-action';
import { useWidth } from '../../hooks/use-width';
import { Menu, MenuItem } from '../popover';
import { saveFile } from '../save-file';
import { ErrorState } from '../states';
import { Card } from '../surfaces';
import styles from './chart.module.css';
import { chartImage, imageToPng } from './export-image';
import { Legend } from './legend';

export interface ChartText {
  title: string;
  description?: ReactNode;
  /** Of the exported files, without extension. */
  fileName: string;
  /** Beside the title. */
  actions?: ReactNode;
  /** Above the chart. */
  controls?: ReactNode;
  /** Below the legend. */
  footer?: ReactNode;
  /** When given, it is shown in place of the chart. */
  empty?: ReactNode;
}

interface ChartFrameProps extends ChartText {
  legend?: readonly LegendEntry[];
  pgfplots?: () => string;
  height: number;
  /** Draws an SVG of this width. */
  children: (width: number) => ReactNode;
}

/** A card around a chart, with its legend and its export to SVG, PNG and pgfplots. */
export function ChartFrame(props: ChartFrameProps): ReactNode {
  const {
    title,
    description,
    fileName,
    actions,
    controls,
    footer,
    empty,
    legend = [],
    pgfplots,
    height,
  } = props;
  const figure = useRef<HTMLElement>(null);
  const [measured, width] = useWidth();
  const save = useAction(async (format: 'svg' | 'png') => {
    const image = chartImage(figure.current as HTMLElement);
    if (format === 'svg') saveFile(`${fileName}.svg`, image.svg, 'image/svg+xml');
    else saveFile(`${fileName}.png`, await imageToPng(image), 'image/png');
  });
  const tools = (
    <>
      {actions}
      <Menu small variant="quiet" label="Save chart" name={`Save chart: ${title}`} disabled={!!empty}>
        <MenuItem onSelect={() => save.run('svg')}>SVG</MenuItem>
        <MenuItem onSelect={() => save.run('png')}>PNG</MenuItem>
        {pgfplots && <MenuItem onSelect={() => saveFile(`${fileName}.tex`, pgfplots())}>pgfplots</MenuItem>}
      </Menu>
    </>
  );
  return (
    <Card title={title} description={description} actions={tools}>
      {controls}
      <ErrorState error={save.error} />
      {empty || (
        <figure ref={figure} className={styles.figure} aria-label={title}>
          <div ref={measured} className={styles.canvas} style={{ height }}>
            {width > 0 && props.children(width)}
          </div>
          <Legend entries={legend} />
        </figure>
      )}
      {footer}
    </Card>
  );
}
