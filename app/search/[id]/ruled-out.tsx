import type { ReactNode } from 'react';
import type { Search } from '#core/api/searches';
import { formatCount, formatMetric, formatNumber, formatSetting } from '#core/format';
import { type DecoderSnr, decoderKey, isTooCloseToCall } from '#core/search/knowledge';
import { limitEntries, meetsLimit } from '#core/search/quantities';
import { describeExclusion, describeLimit } from '#core/search/wording';
import { Notation } from '../../components/marks';
import { Card } from '../../components/surfaces';
import { ColumnHeads, Table } from '../../components/table';

const DECODER_KEYS = ['qMax', 'b', 'schedule', 'qLut', 'sorter', 'n'] as const;

function outcomeOf(snr: DecoderSnr, limitDb: number | undefined): string {
  if (isTooCloseToCall(snr, limitDb)) return 'too close to call';
  return meetsLimit('requiredSnrDb', snr.requiredSnrDb, limitDb ?? Infinity) ? 'met' : 'missed';
}

function ErrorRates({ search: { errorRates, spec } }: { search: Search }): ReactNode {
  const sorters = new Set(errorRates.map(({ decoder }) => decoder.sorter));
  const shown = DECODER_KEYS.filter(
    (key) =>
      key === 'qMax' ||
      key === 'b' ||
      (spec.parameters[key]?.length ?? 0) > 1 ||
      (key === 'sorter' && sorters.size > 1),
  );
  const sorted = errorRates.toSorted((a, b) => a.decoder.b - b.decoder.b || a.decoder.qMax - b.decoder.qMax);
  return (
    <details>
      <summary>What the error-rate engine found for {formatCount(errorRates.length, 'decoder')}</summary>
      <Table label="Error-rate runs" maxHeight={260}>
        <ColumnHeads text={['Decoder', 'Limit']} figures={['Required SNR (dB)']} />
        <tbody>
          {sorted.map((snr) => (
            <tr key={decoderKey(snr.decoder)}>
              <th scope="row">
                <Notation text={shown.map((key) => formatSetting(key, snr.decoder[key])).join(', ')} />
              </th>
              <td>{outcomeOf(snr, spec.limits.requiredSnrDb)}</td>
              <td data-number>{formatMetric('requiredSnrDb', snr.requiredSnrDb, snr.marginDb)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </details>
  );
}

/** Each limit, with the candidates that are certain to miss it. */
export function RuledOut({ search }: { search: Search }): ReactNode {
  const { ruledOut, candidateCount, spec, errorRates } = search;
  const total = ruledOut.reduce((sum, { count }) => sum + count, 0);
  const limits = limitEntries(spec.limits);
  return (
    <Card
      title="Ruled out"
      description={`${formatNumber(total)} of ${formatCount(candidateCount, 'candidate')}, without synthesis and without a prediction.`}
    >
      {limits.length === 0 && <p>There are no limits, so every candidate competes.</p>}
      {limits.map(([metric, limit]) => {
        const exclusion = ruledOut.find((one) => one.metric === metric);
        return (
          <p key={metric}>
            <strong>{describeLimit(metric, limit)}</strong>{' '}
            {exclusion ? describeExclusion(exclusion) : 'rules out none beforehand.'}
          </p>
        );
      })}
      {errorRates.length > 0 && <ErrorRates search={search} />}
    </Card>
  );
}
