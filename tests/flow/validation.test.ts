import { expect, it } from 'vitest';
import { parseDesignPoint } from '#core/design-point';
import { referenceLiberty } from '../../bench/reference-libraries';
import { checkPoint, loadReference, misses } from '../../bench/validate/check-point';
import { VALIDATION_POINTS } from '../../bench/validate/points';
import { testContext } from '../support/flow-context';

const context = testContext();
const asap7 = referenceLiberty('asap7');

it.skipIf(asap7.length === 0)(
  'agrees with flat Yosys, OpenSTA and gate-level Icarus on real ASAP7',
  async () => {
    const check = await checkPoint(
      parseDesignPoint(VALIDATION_POINTS[0]),
      await loadReference(asap7, context),
      context,
    );
    expect(misses(check), JSON.stringify(check)).toEqual([]);
    expect(check.frames).toBeGreaterThan(600);
  },
);
