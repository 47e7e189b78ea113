import { splitNotation } from './notation';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '²': '$^2$',
  µ: '$\\mu$',
  '×': '$\\times$',
  '·': '$\\cdot$',
  δ: '$\\delta$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '–': '--',
};

function escapeText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\~^<>|²µ×·δ≤≥–{}$&#%_]/g, (character) => ESCAPES[character] ?? `\\${character}`);
}

/** Text that LaTeX prints as it stands and never runs, with the paper's symbols set as such. */
export function latexText(text: string): string {
  return splitNotation(text)
    .map((run) => escapeText(run.text) + (run.subscript ? `$_\\mathrm{${run.subscript}}$` : ''))
    .join('');
}
