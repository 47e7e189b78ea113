import type { DesignPoint } from '#core/design-point';

/** The form for a new sweep, filled in with this point. */
export function varyHref(point: DesignPoint): string {
  return `/sweeps/new?${new URLSearchParams(Object.entries(point).filter(([, value]) => value !== null))}`;
}
