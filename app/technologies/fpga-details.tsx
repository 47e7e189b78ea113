import type { ReactNode } from 'react';
import { type Fpga, largestDevice } from '#core/fpga/families';
import { unroutedNote } from '#core/fpga/fit';
import { DeviceTable } from '../components/device-table';
import { Card, Fact, Facts } from '../components/surfaces';
import { TechnologyLinks } from './technology-details';

export function FpgaDetails({ fpga }: { fpga: Fpga }): ReactNode {
  const { id, name, lutInputs, blockRamKbit, routed } = fpga;
  return (
    <>
      <Card title={name}>
        <Facts>
          <Fact label="Id">
            <code>{id}</code>
          </Fact>
          <Fact label="Area">
            LUTs of {lutInputs} inputs, flip-flops, and block RAMs of {blockRamKbit} Kb, as Yosys maps them
          </Fact>
          <Fact label="Clock">
            {routed
              ? `From nextpnr, which places and routes on the ${largestDevice(fpga).name}`
              : unroutedNote(fpga)}
          </Fact>
          <Fact label="Power">Not estimated</Fact>
        </Facts>
        <TechnologyLinks id={id} />
      </Card>
      <Card flush title="Common devices" description="The vendor’s nominal capacities.">
        <DeviceTable fpga={fpga} />
      </Card>
    </>
  );
}
