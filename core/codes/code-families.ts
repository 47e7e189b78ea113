import { POLAR_CRCS } from './polar-5g';

export interface CodeField {
  key: string;
  label: string;
  help: string;
  /** A valid value to start a form with. */
  example: string;
  choices?: readonly string[];
}

export interface CodeFamily {
  family: 'bch' | 'ebch' | 'crc' | 'polar' | 'random';
  label: string;
  help: string;
  fields: readonly CodeField[];
}

const BCH_FIELDS: readonly CodeField[] = [
  { key: 'm', label: 'Field degree m', help: '2 to 8.', example: '6' },
  { key: 't', label: 'Errors corrected t', help: 'The designed distance is 2t + 1.', example: '2' },
];
const LENGTH: CodeField = { key: 'n', label: 'Length n', help: '2 to 256.', example: '64' };

/** The forms that `buildCode` takes. */
export const CODE_FAMILIES: readonly CodeFamily[] = [
  { family: 'bch', label: 'BCH', help: 'Narrow-sense, of length 2^m − 1.', fields: BCH_FIELDS },
  {
    family: 'ebch',
    label: 'Extended BCH',
    help: 'BCH and an overall parity bit: length 2^m.',
    fields: BCH_FIELDS,
  },
  {
    family: 'crc',
    label: 'CRC',
    help: 'A payload followed by its CRC.',
    fields: [
      LENGTH,
      {
        key: 'polynomial',
        label: 'Polynomial',
        help: 'As terms, or in hexadecimal with the top term: 0xE21.',
        example: 'x^11 + x^10 + x^9 + x^5 + 1',
      },
    ],
  },
  {
    family: 'polar',
    label: '5G CRC-aided polar',
    help: 'Frozen set and CRC of 3GPP TS 38.212, without interleaving or rate matching.',
    fields: [
      { ...LENGTH, help: 'A power of two from 8 to 256.' },
      { key: 'k', label: 'Payload bits k', help: 'Not counting the CRC.', example: '46' },
      {
        key: 'crc',
        label: 'CRC',
        help: 'The paper uses crc11.',
        example: 'crc11',
        choices: Object.keys(POLAR_CRCS),
      },
    ],
  },
  {
    family: 'random',
    label: 'Random linear',
    help: 'Systematic, with uniformly random parity bits.',
    fields: [
      LENGTH,
      { key: 'k', label: 'Information bits k', help: '1 to n − 1.', example: '52' },
      { key: 'seed', label: 'Seed', help: 'The same seed gives the same code.', example: '1' },
    ],
  },
];
