import type { ReactNode } from 'react';
import type { Setting, Settings } from '#core/explore/study';
import { PARAMETER_KEYS } from '#core/explore/view';
import { formatSetting, type Names } from '#core/format';
import { fpgaOf } from '#core/fpga/families';
import type { ParameterKey } from '#core/parameters';
import { Notation } from '../marks';

/** Values that only say that a parameter is unused or left to the flow. */
const UNREMARKABLE: readonly Setting[] = [0, 'auto', null];

/** The parameters that all the points share, which a table therefore has no column for. */
export function SharedSettings({ settings, names }: { settings: Settings; names: Names }): ReactNode {
  const isUsed = (key: ParameterKey): boolean =>
    key !== 'mapping' || settings.technology.some((id) => !fpgaOf({ technology: String(id) }));
  const shared = PARAMETER_KEYS.filter(
    (key) => settings[key].length === 1 && !UNREMARKABLE.includes(settings[key][0]) && isUsed(key),
  );
  const texts = shared.map((key) => formatSetting(key, settings[key][0], names));
  return shared.length > 0 && <Notation text={`All share: ${texts.join(' · ')}`} />;
}
