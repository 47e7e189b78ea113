import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseDesignPoint, patternStageCount, rowCount } from '#core/design-point';
import { PAPER_FIGURES } from '#core/published/curves';
import { PAPER_DESIGNS, RIVAL_DESIGNS } from '#core/published/designs';
import { hasReferenceFiles, referenceFile } from '../support/reference-files';

const ALL_DESIGNS = [...PAPER_DESIGNS, ...RIVAL_DESIGNS];

describe('published designs', () => {
  it('each name a valid design point with the printed stages', () => {
    const points = PAPER_DESIGNS.map(({ input }) => parseDesignPoint(input));
    expect(points.map(rowCount)).toEqual([127, 44, 44, 127, 32, 32]);
    expect(points.map((point) => patternStageCount(point) + 2)).toEqual(
      PAPER_DESIGNS.map((d) => d.stageCount),
    );
  });

  it.each(ALL_DESIGNS)('$label notes each efficiency that its own rows contradict', (design) => {
    const { metrics: m, scaledTo20Nm: scaled } = design;
    const differs = (printed, computed) => printed !== null && Math.abs(printed / computed - 1) > 0.02;
    const contradicted =
      differs(m.areaEfficiencyGbpsPerMm2, m.throughputGbps / m.areaMm2) ||
      differs(scaled.areaEfficiencyGbpsPerMm2, m.throughputGbps / scaled.areaMm2) ||
      differs(m.energyPjPerBit, m.powerMw / m.throughputGbps);
    expect(design.notes.some((note) => /efficiency|energy/i.test(note))).toBe(contradicted);
  });
});

describe.skipIf(!hasReferenceFiles)("against the paper's LaTeX", () => {
  const source = () =>
    readFileSync(referenceFile('paper', 'condo-orbgrand.tex'), 'utf8').replace(/^\s*%.*$/gm, '');

  /** The numbers in each cell of the row that starts with `heading`. */
  function row(table, heading) {
    const line = table.split('\n').find((text) => text.trim().startsWith(heading));
    const cells = line
      .replace(/\\multirow\{2\}\{\*\}/g, '')
      .replace(/(\\cdot 10|\{\\rm e\})\^\{-6\}/g, 'e-6');
    return cells
      .split('&')
      .slice(1)
      .map((cell) => (cell.match(/[\d.]+(e-6)?/g) ?? []).map(Number));
  }

  it.each([
    ['bch-127-113', 1],
    ['polar-128-105', 2],
  ])('has the table of %s', (code, index) => {
    const table = source().split('\\ctable[')[index];
    const designs = ALL_DESIGNS.filter((design) => design.table === code);
    const rows = {
      Technology: (d) => [d.technologyNm],
      Supply: (d) => [d.supplyV],
      '$f$ [MHz]': (d) => [d.metrics.frequencyMhz],
      'Area [': (d) => [d.metrics.areaMm2],
      'Area @': (d) => [d.scaledTo20Nm.areaMm2],
      'B.C. $\\mathcal{L}': (d) => [d.metrics.latencyCycles, d.metrics.latencyNs],
      'W.C. $\\mathcal{L}': (d) => [d.worstCase?.latencyCycles, d.worstCase?.latencyNs],
      'B.C. $\\mathcal{T}': (d) => [d.metrics.bitsPerCycle, d.metrics.throughputGbps],
      'W.C. $\\mathcal{T}': (d) => [d.worstCase?.bitsPerCycle, d.worstCase?.throughputGbps],
      'Area eff. [': (d) => [d.metrics.areaEfficiencyGbpsPerMm2],
      'Area eff. @': (d) => [d.scaledTo20Nm.areaEfficiencyGbpsPerMm2],
      'Power [': (d) => [d.metrics.powerMw],
      'Energy/bit': (d) => [d.metrics.energyPjPerBit],
    };
    for (const [heading, ours] of Object.entries(rows)) {
      expect(
        designs.map((d) => ours(d).filter(Boolean)),
        heading,
      ).toEqual(row(table, heading));
    }
    const inputs = PAPER_DESIGNS.filter((design) => design.table === code).map(({ input }) => input);
    expect(inputs.map(({ qS }) => [qS])).toEqual(row(table, '$Q_S$').slice(0, 3));
  });

  /** The plots of a picture, by decoder name and Q_max; empty and all-zero ones only fill the legend. */
  function plots(picture) {
    const found = [...picture.matchAll(/table\s*\{([^}]*)\};\s*\\addlegendentry\{(.*)\}/g)].map(
      ([, data, legend]) => [
        `${legend.split(' ')[0].toLowerCase().replace(/-\d+/, '')} ${2 ** /2\^\{(\d+)/.exec(legend)?.[1]}`,
        data.trim().split(/\s+/).map(Number),
      ],
    );
    return Object.fromEntries(found.filter(([, values]) => values[1] > 0));
  }

  it.each([
    [0, 0, 'bler'],
    [0, 1, 'averageQueries'],
    [1, 2, 'bler'],
    [1, 3, 'averageQueries'],
  ])('has figure %i, plot %i: %s', (figure, picture, quantity) => {
    const ours = PAPER_FIGURES[figure].curves
      .filter(({ points }) => points[0][quantity] !== null)
      .map(({ settings, points }) => [
        `${settings.schedule ?? settings.decoder} ${Number(settings.qMax)}`,
        points.flatMap((point) => [point.snrDb, point[quantity]]),
      ]);
    expect(Object.fromEntries(ours)).toEqual(plots(source().split('\\begin{tikzpicture}')[picture + 1]));
  });
});
