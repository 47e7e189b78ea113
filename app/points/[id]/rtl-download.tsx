import { type ReactNode, useState } from 'react';
import { routeUrl } from '#core/api/client';
import type { PointDetail } from '#core/api/points';
import { beatWidths, fullWidth, type InterfaceName, STREAM_TOP } from '#core/stream-interface';
import { DownloadButton } from '../../components/button';
import { SelectField } from '../../components/field';
import { Popover } from '../../components/popover';
import { Stack } from '../../components/surfaces';

const INTERFACE_OPTIONS: { value: InterfaceName; label: string }[] = [
  { value: 'native', label: 'The decoder’s own ports' },
  { value: 'axi-stream', label: 'AXI4-Stream' },
];

/** Saves the RTL alone, with the ports that the user chooses. */
export function RtlDownload({ detail: { id, point, artifacts } }: { detail: PointDetail }): ReactNode {
  const [ports, setPorts] = useState<InterfaceName>('native');
  const [llrsPerBeat, setLlrsPerBeat] = useState(String(fullWidth(point)));
  const isStream = ports === 'axi-stream';
  const hasWrapper = artifacts.some(({ name }) => name === `axis/${STREAM_TOP}.sv`);
  return (
    <Popover label="RTL">
      <Stack gap={10}>
        <SelectField label="Interface" options={INTERFACE_OPTIONS} value={ports} onChange={setPorts} />
        {isStream && (
          <SelectField
            label="LLRs per beat"
            hint={`From ${fullWidth(point)}, it keeps up with the decoder.`}
            options={beatWidths(point).map((count) => ({ value: String(count), label: String(count) }))}
            value={llrsPerBeat}
            onChange={setLlrsPerBeat}
          />
        )}
        {isStream && !hasWrapper ? (
          <small>This run made no wrapper. Run the point again for one.</small>
        ) : (
          <DownloadButton
            href={routeUrl('pointRtl', { id, query: isStream ? { interface: ports, llrsPerBeat } : {} })}
          >
            Download
          </DownloadButton>
        )}
      </Stack>
    </Popover>
  );
}
