/** Only the paper's symbols get subscripts, so that a name such as `sky130_fd_sc_hd` stays as it was typed. */
const SYMBOL = /(?<=\b(?:Q|R|A|LW|HW))_(max|min|S|LUT|BCH|PC)\b/;

export const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Raises the exponent in `Q_max = 2^13`. Elsewhere the caret may be showing what to type. */
function raiseExponents(text: string): string {
  return text.replace(/(?<== 2)\^(\d+)/g, (_, digits: string) =>
    digits.replace(/\d/g, (digit) => SUPERSCRIPT_DIGITS[Number(digit)]),
  );
}

/** Text in runs, each followed by its subscript if it has one: `Q_max = 8` gives Q with max, then ` = 8`. */
export function splitNotation(text: string): { text: string; subscript?: string }[] {
  if (!/[_^]/.test(text)) return [{ text }];
  const parts = raiseExponents(text).split(SYMBOL);
  return parts.flatMap((part, index) =>
    index % 2 === 0 ? [{ text: part, subscript: parts[index + 1] }] : [],
  );
}
