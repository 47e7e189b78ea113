// Area is in mm² on standard cells and in LUTs on an FPGA, and an FPGA that is not routed has cycles but no time.
// A view takes the metrics that its technologies have. No axis ever holds two units.
import { fpgaOf } from '../fpga/families';
import { appliesTo, type MetricKey, metricFor } from '../metrics';
import type { Setting } from './study';
import type { View } from './view';

function placesOf(technologies: readonly Setting[]): { technology: string }[] {
  return technologies.map((id) => ({ technology: String(id) }));
}

/** Whether standard cells and FPGAs are both among them. */
export function mixesKinds(technologies: readonly Setting[]): boolean {
  return new Set(placesOf(technologies).map((place) => !fpgaOf(place))).size > 1;
}

/** What stands for the metric in all these technologies. Where both kinds are among them, that is the metric itself. */
export function suitedMetric(technologies: readonly Setting[], key: MetricKey): MetricKey {
  const lacking = placesOf(technologies).find((place) => !appliesTo(place, key));
  return lacking && !mixesKinds(technologies) ? metricFor(lacking, key) : key;
}

/** For a table: the metrics as each of the technologies has them. LUTs that stand for area bring the other resources. */
export function suitedColumns(technologies: readonly Setting[], keys: readonly MetricKey[]): MetricKey[] {
  const places = placesOf(technologies);
  const columns = keys.flatMap((key) =>
    places.flatMap((place): MetricKey[] => {
      const own = metricFor(place, key);
      if (own === 'lutCount' && key !== own) return [own, 'flipFlopCount', 'blockRamCount'];
      return appliesTo(place, own) ? [own] : [];
    }),
  );
  return places.length > 0 ? [...new Set(columns)] : [...keys];
}

/** The view's axes, objectives and columns, for these technologies. Limits stay as they are, since they have units. */
export function suitedView(
  view: View,
  technologies: readonly Setting[],
): Pick<View, 'x' | 'y' | 'also' | 'metrics'> {
  const suit = (key: MetricKey): MetricKey => suitedMetric(technologies, key);
  return {
    x: suit(view.x),
    y: suit(view.y),
    also: [...new Set(view.also.map(suit))],
    metrics: suitedColumns(technologies, view.metrics),
  };
}
