import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { type Range, valueAlong } from '#core/explore/axis';
import type { PlotPoint, Series } from '#core/explore/plot';
import { nearestMark, type Placed, type PlotLayout } from '#core/explore/plot-layout';
import styles from './chart.module.css';

export interface Zoom {
  x: Range;
  y: Range;
}

export interface PlotHandlers {
  /** The tooltip's content. */
  describe: (point: PlotPoint, series: Series) => ReactNode;
  /** A click or Enter opens a point; with Shift, or on Space, it is `adding` to a selection. */
  onPick?: (point: PlotPoint, adding: boolean) => void;
  /** A dragged rectangle, or null for the whole plot again. */
  onZoom: (zoom: Zoom | null) => void;
}

type Pixel = { x: number; y: number };

const REACH_PX = 18;
const DRAG_PX = 6;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

const KEY_ZOOMS: Readonly<Record<string, number>> = { '+': 0.5, '=': 0.5, '-': 2 };

/** Hover, picking, zooming and their keys, on a layer over the drawing so that none of them redraws it. */
export function PlotPointer({
  layout,
  label,
  describe,
  onPick,
  onZoom,
}: PlotHandlers & { layout: PlotLayout; label: string }): ReactNode {
  const { area, width } = layout;
  const [focus, setFocus] = useState<Pixel & { reach: number; mark?: Placed }>();
  const [drag, setDrag] = useState<{ from: Pixel; to: Pixel }>();
  // When live results redraw the plot, the tooltip follows what is now under the pointer.
  const stillDrawn = focus?.mark && layout.placed.some((marks) => marks[0]?.series === focus.mark?.series);
  const active = stillDrawn ? focus.mark : focus && nearestMark(layout, focus.x, focus.y, focus.reach);
  const dragged =
    drag && Math.min(Math.abs(drag.to.x - drag.from.x), Math.abs(drag.to.y - drag.from.y)) >= DRAG_PX;

  function locate(event: PointerEvent): Pixel {
    const frame = event.currentTarget.getBoundingClientRect();
    return {
      x: area.left + Math.min(area.width, Math.max(0, event.clientX - frame.left)),
      y: area.top + Math.min(area.height, Math.max(0, event.clientY - frame.top)),
    };
  }

  function zoomTo(from: Pixel, to: Pixel): void {
    const ordered = (a: number, b: number): Range => [Math.min(a, b), Math.max(a, b)];
    const xAt = ({ x }: Pixel): number => valueAlong(layout.x, (x - area.left) / area.width);
    const yAt = ({ y }: Pixel): number => valueAlong(layout.y, 1 - (y - area.top) / area.height);
    onZoom({ x: ordered(xAt(from), xAt(to)), y: ordered(yAt(from), yAt(to)) });
  }

  /** The point in focus, or else the middle, stays where it is. */
  function zoomBy(factor: number): void {
    const { x, y } = active ?? { x: area.left + area.width / 2, y: area.top + area.height / 2 };
    const corner = (across: number, down: number): Pixel => ({
      x: x + factor * (across - x),
      y: y + factor * (down - y),
    });
    zoomTo(corner(area.left, area.top), corner(area.left + area.width, area.top + area.height));
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ from: locate(event), to: locate(event) });
  }

  function move(event: PointerEvent): void {
    if (drag) setDrag({ ...drag, to: locate(event) });
    else setFocus({ ...locate(event), reach: REACH_PX });
  }

  function release(event: PointerEvent): void {
    setDrag(undefined);
    if (!drag) return;
    const { from, to } = drag;
    if (dragged) {
      setFocus(undefined);
      zoomTo(from, to);
    } else if (Math.hypot(to.x - from.x, to.y - from.y) < DRAG_PX) {
      const mark = nearestMark(layout, from.x, from.y, REACH_PX);
      // A finger cannot hover, so its first tap shows the tooltip and its second picks.
      if (event.pointerType === 'touch' && mark !== active) setFocus({ ...from, reach: REACH_PX });
      else if (mark) onPick?.(mark.point, event.shiftKey || event.metaKey || event.ctrlKey);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key in KEY_STEPS) {
      // The topmost series, which matter most, come first.
      const order = layout.placed
        .toReversed()
        .flatMap((marks) => (marks[0]?.series.guide ? [] : marks.toSorted((a, b) => a.x - b.x)));
      const mark = order.at(active ? (order.indexOf(active) + KEY_STEPS[event.key]) % order.length : 0);
      setFocus(mark && { x: mark.x, y: mark.y, reach: 1, mark });
    } else if (active && (event.key === 'Enter' || event.key === ' ')) {
      onPick?.(active.point, event.key === ' ' || event.shiftKey);
    } else if (event.key in KEY_ZOOMS && !event.ctrlKey && !event.metaKey) {
      zoomBy(KEY_ZOOMS[event.key]);
    } else if (event.key === 'Escape') {
      setFocus(undefined);
      onZoom(null);
    } else return;
    event.preventDefault();
  }

  return (
    <>
      <div
        className={styles.pointer}
        style={{ ...area, cursor: active && onPick ? 'pointer' : 'crosshair' }}
        role="application"
        aria-label={`${label}. Plus and minus zoom. Arrow keys step through the points${onPick ? ', Enter opens one and Space selects it' : ''}.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the plot is operated by keys
        tabIndex={0}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={() => setDrag(undefined)}
        onPointerLeave={(event) => event.pointerType !== 'touch' && setFocus(undefined)}
        onDoubleClick={() => onZoom(null)}
        onBlur={() => setFocus(undefined)}
        onKeyDown={onKeyDown}
      />
      <div className={styles.overlay} aria-live="polite">
        {dragged ? (
          <div
            className={styles.dragged}
            style={{
              left: Math.min(drag.from.x, drag.to.x),
              top: Math.min(drag.from.y, drag.to.y),
              width: Math.abs(drag.to.x - drag.from.x),
              height: Math.abs(drag.to.y - drag.from.y),
            }}
          />
        ) : (
          active && (
            <>
              <div className={styles.halo} style={{ left: active.x, top: active.y }} />
              <div
                className={styles.tooltip}
                role="tooltip"
                style={{
                  ...(active.x < width / 2 ? { left: active.x + 16 } : { right: width - active.x + 16 }),
                  top: active.y,
                  translate: `0 ${(-100 * active.y) / layout.height}%`,
                }}
              >
                {describe(active.point, active.series)}
              </div>
            </>
          )
        )}
      </div>
    </>
  );
}
