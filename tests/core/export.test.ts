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
  margins: { requiredSnrDb: 0.021 },
  origins: {},
  verification: { frames: 1000, mismatches: 0 },
  synthesisOnly: false,
  stale: false,
  step: null,
  error: null,
  rerunError: null,
};
const unsimulated = {
  ...done,
  id: 'x3',
  origins: { latencyCycles: 'derived', bitsPerCycle: 'derived' },
  verification: { frames: 0, mismatches: 0 },
  rerunError: 'It broke off.',
};
const failed = {
  ...done,
  id: 'x2',
  status: 'failed',
  metrics: emptyMetrics(),
  margins: {},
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

  it('puts margins and origins after the columns of format 1 in CSV', () => {
    const lines = exportPoints([done, unsimulated], 'csv', 'Study').text.trimEnd().split('\n');
    expect(lines.map((line) => line.split(',').slice(34, 40).join())).toEqual([
      'error,sweep,requiredSnrMarginDb,latencyCyclesOrigin,bitsPerCycleOrigin,rerunError',
      ',Study,0.021,measured,,',
      ',Study,0.021,derived,,It broke off.',
    ]);
  });

  it.each([
    ['=1+1', ",'=1+1,"],
    [' -2+3', ",' -2+3,"],
    ['a;=1', ',"a;=1",'],
    ['a,"b"', ',"a,""b""",'],
  ])('keeps the name %j as text in CSV', (name, field) => {
    expect(exportPoints([done], 'csv', name).text).toContain(field);
  });

  it('sets designs as columns in LaTeX, six to a table, and runs no macro', () => {
    const { text } = exportPoints([...Array(6).fill(done), failed], 'latex', '\\input{x} 100% & $_#');
    expect(text).toContain('\\caption{\\textbackslash{}input\\{x\\} 100\\% \\& \\$\\_\\# (1 of 2)}');
    expect(text).toContain(`Area [mm$^2$]${' & 0.0123'.repeat(6)} \\\\`);
    expect(text).toContain('Area [mm$^2$] & -- \\\\\nRTL verified & failed \\\\\n\\bottomrule');
    expect(text).toContain('Code & BCH(31,21) \\\\');
    expect(text).toContain('Worst-case latency in cycles & 8');
    expect(text).not.toContain('Power');
  });

  it('gives LaTeX the conditions, the margin, and a mark on what simulation did not measure', () => {
    const metrics = { ...done.metrics, powerMw: 2, requiredSnrDb: 6.5 };
    const { text } = exportPoints(
      [done, unsimulated].map((one) => ({ ...one, metrics })),
      'latex',
      'Study',
    );
    expect(text).toContain('Worst-case latency in cycles & 8 & 8* ');
    expect(text).toContain('Power at -1 dB [mW]* & 2 & 2 ');
    expect(text).toMatch(/Required SNR for BLER 1e-5 \[dB\]\* & 6.50 \S*pm\S* 0.02 &/);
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
    expect(metrics.powerMw.conditions).toEqual(['operatingSnrDb']);
    expect(metrics.areaMm2).toEqual({ unit: 'mm²', origin: 'measured', better: 'lower' });
  });

  it('loses nothing in the compact table', () => {
    const all = [done, failed, unsimulated];
    expect(unpackPoints(JSON.parse(JSON.stringify(packPoints(all, 3))))).toEqual(all);
  });
});
