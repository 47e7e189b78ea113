import type { ReactNode } from 'react';
import { type DesignPoint, usesParameter } from '#core/design-point';
import type { Setting, Settings } from '#core/explore/study';
import { PARAMETER_KEYS } from '#core/explore/view';
import { formatSetting, type Names } from '#core/format';
import type { ParameterKey } from '#core/parameters';
import { Notation } from '../marks';

/** Values that only say that a parameter is unused or left to the flow. */
const UNREMARKABLE: readonly Setting[] = [0, 'auto', null];

/** The parameters that all the points share, which a table therefore has no column for. */
export function SharedSettings({ settings, names }: { settings: Settings; names: Names }): ReactNode {
  const kinds = settings.architecture.flatMap((architecture) =>
    settings.technology.map((technology) => ({ architecture, technology }) as DesignPoint),
  );
  const isUsed = (key: ParameterKey): boolean => kinds.some((kind) => usesParameter(kind, key));
  const shared = PARAMETER_KEYS.filter(
    (key) => settings[key].length === 1 && !UNREMARKABLE.includes(settings[key][0]) && isUsed(key),
  );
  const texts = shared.map((key) => formatSetting(key, settings[key][0], names));
  return shared.length > 0 && <Notation text={`All share: ${texts.join(' · ')}`} />;
}
