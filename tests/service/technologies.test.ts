import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { isFinished } from '#core/api/common';
import { technologyDetailSchema } from '#core/api/technologies';
import { eventually } from '../../harness/processes';
import { type Product, startProduct } from '../../harness/product';
import { FULL_FLIP_FLOP, GATES, libraryText } from '../support/liberty';
import { hasReferenceFiles, referenceFile } from '../support/reference-files';

let product: Product;
beforeAll(async () => {
  product = await startProduct();
});
afterAll(() => product?.stop());

async function upload(...files: File[]) {
  const { id } = await product.api('importTechnology', { form: { name: 'Uploaded', files } });
  return eventually('the import', () =>
    product.api('getTechnologyImport', { id }).then((job) => isFinished(job.status) && job),
  );
}
const detail = async ({ technologyId: id }) =>
  technologyDetailSchema.parse(await product.api('getTechnology', { id }));
const flipFlopIn = ({ cells }) => cells.find(({ isFlipFlop }) => isFlipFlop);

it('reports the tied pins and the skipped cells of an upload', async () => {
  const text = libraryText(['cell ("BAD\0") { area 1 }', ...GATES, FULL_FLIP_FLOP]);
  const job = await upload(new File([text], 'scan.lib'));
  expect(job.notes).toEqual([
    expect.stringContaining('RN tied to 1'),
    expect.stringContaining('no usable clock gate'),
    expect.stringContaining('Skipped the cell BAD'),
  ]);
  const technology = await detail(job);
  expect(flipFlopIn(technology).tiedPins).toContainEqual({ pin: 'SET', value: 0 });
  expect(technology).toMatchObject({
    skippedCellCount: 1,
    skippedCells: [{ fault: expect.stringContaining('scan.lib, line 6') }],
  });
});

it('refuses two corners', async () => {
  const files = [1, 2].map((voltage) => new File([libraryText(undefined, voltage)], `${voltage}v.lib`));
  expect(await upload(...files)).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('1v.lib and 2v.lib are two corners'),
    notes: [],
  });
});

it('stores no optional key for a plain library, and opens one without them', async () => {
  const job = await upload(new File([libraryText()], 'plain.lib'));
  const [{ library }] = await product.sql('SELECT library FROM technologies WHERE id = $1', [
    job.technologyId,
  ]);
  expect(JSON.stringify(library)).not.toMatch(/ties|skipped/);
  const technology = await detail(job);
  expect([flipFlopIn(technology).tiedPins, technology.skippedCellCount, technology.skippedCells]).toEqual([
    [],
    0,
    [],
  ]);
});

describe.skipIf(!hasReferenceFiles)('the reference inputs', () => {
  const given = (name: string) =>
    new File([readFileSync(referenceFile('inputs', `${name}.lib`))], `${name}.lib`);

  it.each([
    ['control-that-works', 'DFF', []],
    ['only-reset-flip-flop', 'DFFR', [{ pin: 'RN', value: 1 }]],
    ['unquoted-parentheses-in-unused-latch', 'DFF', []],
    ['flip-flop-qn-and-q-equal-area', 'B_DFF_Q', []],
  ])('%s gives %s', async (file, name, tiedPins) => {
    expect(flipFlopIn(await detail(await upload(given(file))))).toMatchObject({ name, tiedPins });
  });

  it('are refused as two corners', async () => {
    expect((await upload(given('corner-hot-slow'), given('corner-cold-fast'))).error).toMatch(
      /125 °C .* -40 °C/,
    );
  });
});
