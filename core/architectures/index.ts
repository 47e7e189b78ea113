// The registry of architectures. Code outside this folder asks an entry, and never compares a name.
import type { DecoderSorter, DesignPoint, ParameterKey } from '../point-fields';
import { type Architecture, type Caveat, type OptionalKey, UNUSED_VALUES } from './architecture';
import { ARCHITECTURES, type ArchitectureName } from './names';
import { programmable } from './programmable';
import { serial } from './serial';
import { timeShared } from './time-shared';
import { wired } from './wired';

const ENTRIES: Record<ArchitectureName, Architecture> = {
  programmable,
  wired,
  'time-shared': timeShared,
  serial,
};

type Named = Pick<DesignPoint, 'architecture'>;

export function architectureOf({ architecture }: Named): Architecture {
  return ENTRIES[architecture];
}

/** Whether the parameter has any effect in the point's architecture. */
export function hasParameter(point: Named, key: ParameterKey): boolean {
  return !(key in UNUSED_VALUES) || architectureOf(point).parameters[key as OptionalKey] !== null;
}

/** The value that a point keeps for a parameter that not every architecture has. */
export function normalisedValue<Key extends OptionalKey>(
  point: Named & Pick<DesignPoint, 'n'>,
  key: Key,
  given: DesignPoint[Key] | undefined,
): DesignPoint[Key] {
  const unused = UNUSED_VALUES[key] as DesignPoint[Key];
  return architectureOf(point).parameters[key]?.(given ?? unused, point.n) ?? unused;
}

/** The caveats of those architectures that are among `names`, once each. */
export function caveatsAmong(names: readonly unknown[]): Caveat[] {
  const present = ARCHITECTURES.filter((name) => names.includes(name));
  return [...new Set(present.flatMap((name) => ENTRIES[name].caveat ?? []))];
}

/** Its summary and its caveat, as sentences. */
export function describeArchitecture(point: Named): string {
  const { summary, caveat } = architectureOf(point);
  return `The ${point.architecture} architecture ${summary}${caveat ? ` ${caveat.text}` : ''}`;
}

/** The sorter that decides the order of equal magnitudes, as the error-rate engine names it. */
export function sorterOf(point: Named & Pick<DesignPoint, 'sorter'>): DecoderSorter {
  return architectureOf(point).sorts === 'insertion' ? 'insertion' : point.sorter;
}
