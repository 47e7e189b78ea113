import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { architectureOf, caveatsAmong, hasParameter } from '#core/architectures/index';
import { ARCHITECTURES } from '#core/architectures/names';
import { BLOCKS } from '#core/blocks';
import { parseDesignPoint } from '#core/design-point';
import { expectedLatencyCycles } from '#core/latency';
import { promisedPace } from '#core/pace';
import { parameterByKey } from '#core/parameters';

const ROOT = path.resolve(import.meta.dirname, '../..');
const LAYERS = ['core', 'app', 'cli', 'flow', 'server', 'worker'];
/** The entries, lists of particular designs, and generated code. */
const MAY_NAME_ONE = [
  'core/architectures/',
  'flow/architectures/',
  'core/showcase.ts',
  'core/published/',
  'server/generated/',
];

function linesMatching(pattern: RegExp) {
  return LAYERS.flatMap((layer) =>
    readdirSync(path.join(ROOT, layer), { recursive: true }).map((name) => `${layer}/${name}`),
  )
    .filter((file) => /\.(tsx?|js)$/.test(file) && !MAY_NAME_ONE.some((start) => file.startsWith(start)))
    .flatMap((file) =>
      readFileSync(path.join(ROOT, file), 'utf8')
        .split('\n')
        .flatMap((line, index) => (pattern.test(line) ? [`${file}:${index + 1}: ${line.trim()}`] : [])),
    );
}

test('no code outside the entries names an architecture or words a caveat', () => {
  const names = ARCHITECTURES.join('|');
  expect(linesMatching(/architectureOf\(/).length).toBeGreaterThan(0);
  expect(linesMatching(new RegExp(`['"\`](${names})['"\`]|architectures/(${names})'`))).toEqual([]);
  expect(linesMatching(/after fabrication/)).toEqual([]);
});

describe.each(ARCHITECTURES)('%s', (architecture) => {
  const point = parseDesignPoint({ architecture, sorterDepth: 4 });
  const { caveat, costs, summary } = architectureOf(point);

  test('its summary and caveat are in the help', () => {
    const { help } = parameterByKey('architecture');
    expect(help).toContain(`${architecture} ${summary}`);
    expect(help).toContain(caveat?.text ?? summary);
    expect(caveatsAmong([architecture, architecture])).toEqual(caveat ? [caveat] : []);
  });

  test('a parameter that does not apply is accepted and dropped', () => {
    const applies = hasParameter(point, 'sorterDepth');
    expect(point.sorterDepth).toBe(applies ? 4 : 0);
    expect(parameterByKey('sorterDepth').help.includes(architecture)).toBe(applies);
  });

  test('every block and path has a cost, since the search divides by them', () => {
    const gates = costs.blockGates(point, 1);
    for (const cost of [...BLOCKS.map((block) => gates[block]), ...costs.pathDepths(point)]) {
      expect(cost).toBeGreaterThan(0);
    }
    expect(costs.leastPathGates(point)).toBeLessThan(Math.max(...costs.pathDepths(point)));
  });
});

test('latency and pace come from the entry', () => {
  const point = parseDesignPoint({ architecture: 'wired', qS: 2048, sorterDepth: 4 });
  expect(promisedPace(point)).toEqual({ latencyCycles: 4 + 2 + 7, framesPerCycle: 1 });
  expect(expectedLatencyCycles({ n: 128, qMax: 8192, qS: 512, sorterDepth: 0 })).toBe(25);
});

test('a diagram leaves out the middle of a long pipeline', () => {
  const diagramOf = (input: Record<string, unknown>) => {
    const point = parseDesignPoint(input);
    return architectureOf(point).diagram(point, { sorter: 'full', latencyCycles: null });
  };
  const stageTitles = (parts: ({ title: string } | null)[]) => parts.slice(2, -1).map((part) => part?.title);
  const long = diagramOf({ qS: 512 });
  expect(stageTitles(long.parts)).toEqual(['Stage 1', 'Stage 2', undefined, 'Stage 16']);
  expect(stageTitles(long.compactParts)).toEqual(['Stage 1', undefined, 'Stage 16']);
  expect(long.parts[2]?.memory).toEqual({ title: 'Patterns', size: '512 × 128 bits' });
  const short = diagramOf({ qS: 2048, architecture: 'wired' });
  expect(stageTitles(short.parts)).toEqual(['Stage 1', 'Stage 2', 'Stage 3', 'Stage 4']);
  expect(short.parts[2]?.memory).toEqual({ title: 'Wired', size: '2,048 patterns', fixed: true });
});
