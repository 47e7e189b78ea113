import type { ReactNode } from 'react';
import { gainDb, snrAtBler } from '#core/error-rate/gain';
import { MISSING } from '#core/format';
import { InputError } from '#core/input-error';
import { parseNumber } from '#core/parse-number';
import { Swatch } from '../components/chart/legend';
import { SelectField, TextField } from '../components/field';
import { Notation } from '../components/marks';
import { Card } from '../components/surfaces';
import { ColumnHeads, Table } from '../components/table';
import type { UrlChanges } from '../hooks/use-url-state';
import type { Curve } from './curves';

const DEFAULT_BLER = '1e-5';

/** The BLER at which curves are compared, or why the URL's is no good. */
export function readChosenBler(query: URLSearchParams): { bler?: number; error?: string } {
  try {
    const bler = parseNumber(query.get('bler') || DEFAULT_BLER, 'bler');
    if (bler > 0 && bler < 1) return { bler };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return { error: 'Give a rate between 0 and 1, such as 1e-5.' };
}

function formatGain(gain: number | null): string {
  if (gain === null) return MISSING;
  const size = Math.abs(gain).toFixed(2);
  return Number(size) === 0 ? size : `${gain > 0 ? '+' : '−'}${size}`;
}

/** Where the two edges of the curve's band of 95 % intervals cross the BLER. */
function formatSpread({ points }: Curve, bler: number | undefined): string {
  const [from, to] = (['low', 'high'] as const).map((edge) =>
    bler
      ? snrAtBler(
          points.map((point) => ({ ...point, bler: point[edge] ?? 0 })),
          bler,
        )
      : null,
  );
  return from === null || to === null ? MISSING : `${from.toFixed(2)} to ${to.toFixed(2)}`;
}

interface GainTableProps {
  curves: readonly Curve[];
  query: URLSearchParams;
  onChange: (changes: UrlChanges) => void;
}

export function GainTable({ curves, query, onChange }: GainTableProps): ReactNode {
  const { bler, error } = readChosenBler(query);
  const reference = curves.find(({ id }) => id === query.get('reference')) ?? curves[0];
  const hasTwins = curves.some(({ twinId }) => twinId);
  const needed = (curve: Curve | undefined): string => {
    if (!curve?.points.length || !bler) return MISSING;
    return snrAtBler(curve.points, bler)?.toFixed(2) ?? 'out of range';
  };
  const controls = (
    <>
      <TextField
        label="At BLER"
        size={10}
        placeholder={DEFAULT_BLER}
        error={error}
        value={query.get('bler') ?? ''}
        onChange={(text) => onChange({ bler: text || null })}
      />
      <div style={{ width: 260 }}>
        <SelectField
          label="Gain over"
          options={curves.map(({ id, name }) => ({ value: id, label: name }))}
          value={reference.id}
          onChange={(id) => onChange({ reference: id })}
        />
      </div>
    </>
  );
  return (
    <Card
      flush
      title="Coding gain"
      description="Read between the two nearest points, never beyond a curve’s ends. A positive gain needs less Eb/N0."
      actions={controls}
    >
      <Table label="Coding gain">
        <ColumnHeads
          text={['Curve']}
          figures={[
            'Eb/N0 (dB)',
            'By its intervals',
            'Gain (dB)',
            ...(hasTwins ? ['Published Eb/N0 (dB)'] : []),
          ]}
        />
        <tbody>
          {curves
            .filter((curve) => !curve.twinId || curve === reference)
            .map((curve) => (
              <tr key={curve.id} data-selected={curve === reference || undefined}>
                <th scope="row">
                  <span style={{ display: 'flex', alignItems: 'center', gap: 8 }}>
                    <Swatch style={curve.style} />
                    <Notation text={curve.name} />
                  </span>
                </th>
                <td data-number>{needed(curve)}</td>
                <td data-number>{formatSpread(curve, bler)}</td>
                <td data-number>
                  {curve === reference
                    ? 'reference'
                    : formatGain(bler ? gainDb(curve.points, reference.points, bler) : null)}
                </td>
                {hasTwins && <td data-number>{needed(curves.find(({ twinId }) => twinId === curve.id))}</td>}
              </tr>
            ))}
        </tbody>
      </Table>
    </Card>
  );
}
