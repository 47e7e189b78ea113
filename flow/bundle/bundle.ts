// What repeats a point's simulation and mapping without the product, and what takes its decoder into a design.
import { describeArchitecture } from '#core/architectures/index';
import { pointKey } from '#core/design-point';
import type { Evaluation } from '#core/evaluation';
import { fullWidth, STREAM_TOP } from '#core/stream-interface';
import { metricTable } from '../reports/files';
import { withFileList } from '../rtl/generate';
import { type Files, inFolder } from '../scratch';
import { waveformText } from '../simulation/waveform';
import type { Products } from '../steps/values';
import { streamTestbench } from '../stream/testbench';
import { streamWrapper } from '../stream/wrapper';
import { TOP_MODULE } from '../synthesis/scripts';
import type { Results } from '../targets/target';
import { PLACEHOLDER_NS, sdcText } from './constraints';
import { coreFile } from './fusesoc';
import type { Implementation } from './implementation';
import { type MakeTarget, makefile, SIMULATION_TARGETS } from './makefile';
import { modelFiles } from './model';

function readme(evaluation: Evaluation, targets: readonly MakeTarget[], notes: string): string {
  const { point, tools } = evaluation;
  return `# An ORBGRAND decoder, from ORBGRAND Explorer

\`\`\`
${pointKey(point)}

${metricTable(evaluation)}
\`\`\`

${describeArchitecture(point)}

| Command | What it does |
| --- | --- |
${targets.map(({ name, does }) => `| \`make ${name}\` | ${does} |`).join('\n')}

${notes}

| Path | Contents |
| --- | --- |
| \`rtl/\` | The decoder; \`files.f\` gives the compile order |
| \`axis/\` | The AXI4-Stream wrapper, which goes after those files. \`${STREAM_TOP}.sv\` explains its ports |
| \`model/\` | A bit-accurate model in C; \`orbgrand_model.h\` explains its two functions |
| \`sim/\` | Both test benches, and their vectors |
| \`syn/\` | Yosys scripts, and an SDC file for the decoder and for the wrapper |
| \`orbgrand.core\` | The same files for FuseSoC |
| \`waveform.vcd\` | The decoder's ports over the first frames, for GTKWave, if the point was simulated |

Made with: ${Object.values(tools).join('; ')}.
`;
}

/** Everything but the RTL and the reports. */
export function bundleFiles(
  evaluation: Evaluation,
  { design, code, patterns, vectors, rtlCheck }: Results & Pick<Products, 'patterns' | 'vectors'>,
  implementation: Implementation,
): Files {
  const { point, timing } = evaluation;
  const decoder = { point, patterns, pruned: design.pruned };
  const wrapper = streamWrapper(decoder, design, code);
  const pathsFrom = (root: string): { rtl: string[]; axis: string[] } => ({
    rtl: Object.keys(inFolder(`${root}rtl`, design.sources)),
    axis: Object.keys(inFolder(`${root}axis`, wrapper)),
  });
  const { rtl, axis } = pathsFrom('../');
  const scripts = Object.entries(implementation.scripts(rtl, axis)).map(([name, lines]) => [
    name,
    `${lines.join('\n')}\n`,
  ]);
  const targets = [...SIMULATION_TARGETS, ...implementation.targets];
  const periodNs = timing?.periodNs ?? null;
  return {
    Makefile: makefile(targets, fullWidth(point)),
    'README.md': readme(evaluation, targets, implementation.notes),
    'orbgrand.core': coreFile(point, pathsFrom('')),
    ...inFolder('axis', withFileList({ sources: wrapper })),
    ...inFolder('model', modelFiles(decoder, code)),
    ...inFolder('sim', { ...design.testbench, ...vectors, ...streamTestbench(decoder, code) }),
    ...inFolder('syn', {
      ...Object.fromEntries(scripts),
      ...implementation.files,
      [`${TOP_MODULE}.sdc`]: sdcText(design.sources[`${TOP_MODULE}.sv`], periodNs),
      [`${STREAM_TOP}.sdc`]: sdcText(wrapper[`${STREAM_TOP}.sv`], periodNs),
    }),
    ...(rtlCheck && { 'waveform.vcd': waveformText(point, rtlCheck.trace, periodNs ?? PLACEHOLDER_NS) }),
  };
}
