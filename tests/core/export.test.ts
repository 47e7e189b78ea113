import { describe, expect, it } from 'vitest';
import { packPoints, unpackPoints } from '#core/api/point-table';
import { parseDesignPoint } from '#core/design-point';
import { exportPoints } from '#core/export/points';
import { emptyMetrics } from '#core/metrics';

const done = {
  id: 'x1',
  point: parseDesignPoint({ n: 32, qMax: 64, operatingSnrDb: -1 }),
  status: 'done',
  metrics: { ...emptyMetrics(), areaMm2: 0.0123456789, latencyCycles: 8 },
  verification: { frames: 1000, mismatches: 0 },
  synthesisOnly: false,
  stale: false,
  step: null,
  error: null,
};
const failed = {
  ...done,
  id: 'x2',
  status: 'failed',
  metrics: emptyMetrics(),
  verification: null,
  error: '@SUM(A1)',
};

describe('exports', () => {
  it('gives CSV full precision, and an empty field for what was not obtained', () => {
    const [header, ...rows] = exportPoints([done, failed], 'csv', 'Study')
      .text.trimEnd()
      .split('\n')
      .map((line) => line.split(','));
    const [first, second] = rows.map((row) => Object.fromEntries(header.map((key, i) => [key, row[i]])));
    expect(first).toMatchObject({
      areaMm2: '0.0123456789',
      powerMw: '',
      operatingSnrDb: '-1',
      verified: 'true',
      sweep: 'Study',
    });
    expect(second).toMatchObject({ areaMm2: '', verified: 'false', error: "'@SUM(A1)" });
  });

  it.each([
    ['=1+1', ",'=1+1\n"],
    [' -2+3', ",' -2+3\n"],
    ['a;=1', ',"a;=1"\n'],
    ['a,"b"', ',"a,""b"""\n'],
  ])('keeps the name %j as text in CSV', (name, ending) => {
    expect(exportPoints([done], 'csv', name).text.slice(-ending.length)).toBe(ending);
  });

  it('sets designs as columns in LaTeX, six to a table, and runs no macro', () => {
    const { text } = exportPoints([...Array(6).fill(done), failed], 'latex', '\\input{x} 100% & $_#');
    expect(text).toContain('\\caption{\\textbackslash{}input\\{x\\} 100\\% \\& \\$\\_\\# (1 of 2)}');
    expect(text).toContain(`Area [mm$^2$]${' & 0.0123'.repeat(6)} \\\\`);
    expect(text).toContain('Area [mm$^2$] & -- \\\\\nRTL verified & failed \\\\\n\\bottomrule');
    expect(text).toContain('Code & BCH(31,21) \\\\');
    expect(text).toContain('Latency in cycles & 8');
    expect(text).not.toContain('Power');
  });

  it('says in LaTeX what a wired design gives up', () => {
    const wired = { ...done, point: { ...done.point, architecture: 'wired' } };
    expect(exportPoints([wired], 'latex', 'Study').text).toMatch(
      /Architecture & wired.*cannot change after fabrication/s,
    );
    expect(exportPoints([done], 'latex', 'Study').text).not.toContain('fabrication');
  });

  it('gives JSON the points with each unit and origin', () => {
    const { points, metrics } = JSON.parse(exportPoints([done], 'json', 'Study').text);
    expect(points).toEqual([done]);
    expect(metrics.areaMm2).toEqual({ unit: 'mm²', origin: 'measured', better: 'lower' });
  });

  it('loses nothing in the compact table', () => {
    expect(unpackPoints(JSON.parse(JSON.stringify(packPoints([done, failed], 2))))).toEqual([done, failed]);
  });
});
