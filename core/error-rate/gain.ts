/** A published point has no interval; a simulated one with `low` = 0 is only an upper bound. */
export interface CurvePoint {
  snrDb: number;
  bler: number;
  low?: number;
}

/** The Eb/N0 at which a curve first falls to `bler`, straight in log BLER. Null outside its range. */
export function snrAtBler(curve: readonly CurvePoint[], bler: number): number | null {
  const points = curve.filter((point) => point.bler > 0 && point.low !== 0).sort((a, b) => a.snrDb - b.snrDb);
  const index = points.findIndex((point) => point.bler <= bler);
  if (index < 0) return null;
  const below = points[index];
  if (index === 0) return below.bler === bler ? below.snrDb : null;
  const above = points[index - 1];
  const along = Math.log(above.bler / bler) / Math.log(above.bler / below.bler);
  return above.snrDb + along * (below.snrDb - above.snrDb);
}

/** How many dB less `curve` needs than `reference` for this BLER. Null unless both reach it. */
export function gainDb(
  curve: readonly CurvePoint[],
  reference: readonly CurvePoint[],
  bler: number,
): number | null {
  const needed = snrAtBler(curve, bler);
  const neededByReference = snrAtBler(reference, bler);
  return needed === null || neededByReference === null ? null : neededByReference - needed;
}
