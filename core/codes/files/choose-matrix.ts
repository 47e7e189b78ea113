import { quote } from '../../input-error';
import { refusal } from './limits';

export interface Candidate {
  /** Empty where the file gives none. */
  name: string;
  rowCount: number;
  columnCount: number;
}

/** `H`, or `code.H` in a structure. */
const NAMED_H = /(^|\.)H$/;
const NAMED_LIKE_H = /(^|\.)(h|h_?mat(rix)?|pcm|parity[ _-]?check([ _-]?matrix)?)$/i;
const NAMED_G = /(^|\.)(g|generator([ _-]?matrix)?)$/i;

/** Which of a file's variables is the parity-check matrix: the one named so, else the only matrix. */
export function chooseMatrix<T extends Candidate>(candidates: readonly T[]): T {
  const others = candidates.filter(({ name }) => !NAMED_G.test(name));
  const matrices = others.filter(({ rowCount, columnCount }) => rowCount > 1 && columnCount > 1);
  const best = [
    others.filter(({ name }) => NAMED_H.test(name)),
    others.filter(({ name }) => NAMED_LIKE_H.test(name)),
    matrices,
    others.length === candidates.length ? others.filter((one) => one.rowCount * one.columnCount > 1) : [],
  ].find((group) => group.length > 0);
  if (best?.length === 1) return best[0];
  if (best) {
    const names = best.slice(0, 5).map(({ name }) => (name ? quote(name) : 'one without a name'));
    throw refusal(
      null,
      `The file holds ${best.length} matrices (${names.join(', ')}). Name exactly one of them H.`,
    );
  }
  if (others.length < candidates.length) {
    throw refusal(null, 'The file holds only a generator matrix. Save the parity-check matrix, named H.');
  }
  throw refusal(null, 'The file holds no matrix of zeros and ones.');
}
