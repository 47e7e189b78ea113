import { SUPERSCRIPT_DIGITS, splitNotation } from './notation';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  µ: '$\\mu$',
  '×': '$\\times$',
  '·': '$\\cdot$',
  δ: '$\\delta$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '–': '--',
};

function exponent(raised: string): string {
  const digits = [...raised].map((digit) => SUPERSCRIPT_DIGITS.indexOf(digit)).join('');
  return digits.length > 1 ? `$^{${digits}}$` : `$^${digits}$`;
}

function escapeText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\~^<>|µ×·δ≤≥–{}$&#%_]/g, (character) => ESCAPES[character] ?? `\\${character}`)
    .replace(/[⁰¹²³⁴-⁹]+/g, exponent);
}

/** Text that LaTeX prints as it stands and never runs, with the paper's symbols set as such. */
export function latexText(text: string): string {
  return splitNotation(text)
    .map((run) => escapeText(run.text) + (run.subscript ? `$_\\mathrm{${run.subscript}}$` : ''))
    .join('');
}
