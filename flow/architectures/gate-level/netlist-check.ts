import { patternStageCount } from '#core/point-fields';
import { WORD_BITS } from '../../netlist/gate-kernel';
import { writePathFault } from '../../netlist/write-path';
import { faultMismatch } from '../../simulation/compare';
import { FrameSource, fullSizeCode } from '../../simulation/frame-source';
import { memoryContents } from '../../simulation/words';
import { defineStep, type Step } from '../../steps/step';
import type { BenchKind } from './bench';

/** Checks the mapped netlist: the write path of each memory, then directed frames of a code that fills H. */
export function netlistCheckStep(kind: BenchKind): Step<'netlistCheck'> {
  return defineStep({
    product: 'netlistCheck',
    inputs: ['hardware', 'patterns', 'design', 'pace', 'netlist', 'area'],
    sources: [import.meta.url, kind.url],
    async run({ hardware, patterns, design, netlist, area }, { signal, log }) {
      const source = new FrameSource(
        { point: hardware, patterns, pruned: design.pruned },
        fullSizeCode(hardware),
        3,
      );
      const contents = memoryContents(source.decoder, source.code);
      const faults = design.writePorts.flatMap(
        (port) => writePathFault(netlist, port, contents[port.memory].length) ?? [],
      );
      const bench = kind.create(netlist, design, source, signal);
      const last = kind.lastStage(hardware, area.total.cellCount, 'check');
      await bench.play(source.spread(WORD_BITS, 0, last), false);
      const mismatches = [
        ...faults.map((fault) => faultMismatch('netlist', fault)),
        ...bench.comparison.mismatches,
      ];
      log(`Mapped netlist: every write address and ${WORD_BITS} frames, ${mismatches.length} mismatches`);
      const depth =
        last > patternStageCount(hardware) ? '' : ` aimed at the first ${last * hardware.qS} patterns`;
      return {
        mismatches,
        note: `The mapped netlist was also checked: each memory's write path at every address, ${WORD_BITS} directed frames${depth}, and those that measure its power.`,
      };
    },
  });
}
