/** Hexadecimal RGB in each theme. Exported charts use the light one. */
export interface Colour {
  light: string;
  dark: string;
}

/** For categories. Okabe and Ito's colour-blind-safe set, with Paul Tol's indigo and olive for its black and yellow. */
const CATEGORIES: readonly Colour[] = [
  { light: '0072B2', dark: '4FA3E3' },
  { light: 'E69F00', dark: 'F0B030' },
  { light: '009E73', dark: '2DBF95' },
  { light: 'CC79A7', dark: 'E094C0' },
  { light: 'D55E00', dark: 'F07830' },
  { light: '56B4E9', dark: 'A5DBF7' },
  { light: '332288', dark: '8F84E8' },
  { light: '999933', dark: 'CFCF6A' },
];

export const CATEGORY_COLOURS = CATEGORIES.length;

export const INK: Colour = { light: '1A2129', dark: 'E3E8EE' };
export const GREY: Colour = { light: '7D8894', dark: '8793A1' };
export const FAINT: Colour = { light: 'C2C9D1', dark: '4B5664' };

export function categoryColour(index: number): Colour {
  return CATEGORIES[index % CATEGORIES.length];
}

export function cssColour({ light, dark }: Colour): string {
  return `light-dark(#${light}, #${dark})`;
}
