import type { ReactNode } from 'react';
import { formatNumber, formatPercent } from '#core/format';
import { type Device, type Fpga, RESOURCE_KEYS, type Resources } from '#core/fpga/families';
import { fitsDevice } from '#core/fpga/fit';
import { RESOURCE_HEADS } from '#core/fpga/resource-rows';
import { Badge } from './badge';
import { ColumnHeads, Table } from './table';

function Verdict({ needs, device }: { needs: Resources; device: Device }): ReactNode {
  return fitsDevice(needs, device) ? (
    <Badge tone="good">fits</Badge>
  ) : (
    <Badge tone="warning">too small</Badge>
  );
}

/** Common devices of a family, and with `needs` the share of each that a design would take. */
export function DeviceTable({ fpga, needs }: { fpga: Fpga; needs?: Resources }): ReactNode {
  return (
    <Table label="Devices" maxHeight={354}>
      <ColumnHeads text={['Device']} figures={RESOURCE_HEADS} />
      <tbody>
        {fpga.devices.map((device) => (
          <tr key={device.name}>
            <th scope="row">
              {device.name} {needs && <Verdict {...{ needs, device }} />}
            </th>
            {RESOURCE_KEYS.map((key) => (
              <td key={key} data-number>
                {needs ? (
                  <>
                    {formatPercent(needs[key] / device[key], 2)} <small>of {formatNumber(device[key])}</small>
                  </>
                ) : (
                  formatNumber(device[key])
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
