import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { paddingFrame, quantiseMagnitude, randomCodeword } from '#core/channel';
import { builtinCode } from '#core/codes/catalogue';
import { codeFromChecks, generatorMatrix, isCodeword } from '#core/codes/linear-code';
import { polarCode } from '#core/codes/polar';
import { bchStructure } from '#core/decoders/bch-locator';
import { referenceDecoder } from '#core/decoders/reference';
import { Random } from '#core/random';
import { learnPatterns } from '#core/schedules/lut-training';
import { buildSchedule, patternWeight } from '#core/schedules/weight-order';
import { isSorterPruned } from '#core/sorter';
import { decoderFor, spanOf } from '../support/error-rate';
import { checkProperty } from '../support/property';

function randomCode(n, checks, random) {
  const row = (i) => Array.from({ length: n }, (_, j) => (j < checks ? Number(i === j) : random.below(2)));
  return codeFromChecks(
    'random',
    'Random',
    random.shuffled(Array.from({ length: checks }, (_, i) => row(i))),
  );
}

function receive(generator, sigma, random) {
  return Float64Array.from(
    randomCodeword(generator, random),
    (bit) => 1 - 2 * bit + sigma * random.gaussian(),
  );
}

const hardDecision = (received) => Array.from(received, (value) => Number(value < 0));
const costOf = (word, received) =>
  received.reduce((sum, value, j) => sum + (Number(value < 0) === word[j] ? 0 : Math.abs(value)), 0);
const likeliest = (words, received) =>
  words.reduce((a, b) => (costOf(b, received) < costOf(a, received) ? b : a));
const byReliability = (received) =>
  [...received.keys()].sort((a, b) => Math.abs(received[a]) - Math.abs(received[b]));
const flipped = (received, order, pattern) =>
  hardDecision(received).map((bit, j) => bit ^ Number(pattern.some((v) => order[v] === j)));

function outcome(decoder, received) {
  return { found: decoder.decode(received), word: [...decoder.word], queries: decoder.queries };
}

function checkFrames(code, sigma, check, runs = 100) {
  const generator = generatorMatrix(code);
  checkProperty(fc.nat(), (seed) => check(receive(generator, sigma, new Random(seed))), runs);
}

describe('orbgrand', () => {
  const designs = fc.record({
    seed: fc.nat(),
    n: fc.constantFrom(8, 16, 64, 256),
    b: fc.constantFrom(2, 3, 5, 8, 16),
    qMax: fc.integer({ min: 1, max: 255 }),
    order: fc.constantFrom('ilwo', 'lwo', 'hamming'),
    sorter: fc.constantFrom('auto', 'full', 'pruned'),
    qLut: fc.constantFrom(0, 20),
  });
  const luts = new Map();
  function lutFor(n) {
    if (!luts.has(n)) {
      const learnt = learnPatterns(n, 7);
      luts.set(
        n,
        Array.from({ length: 20 }, () => learnt.next().value.pattern),
      );
    }
    return luts.get(n);
  }

  it('is bit-exact with the reference decoder, with ties, padding, pruning and any number of checks', () => {
    const seen = { corrected: 0, abandoned: 0, correctedPast32Checks: 0 };
    checkProperty(designs, ({ seed, n, b, qMax, order, sorter, qLut }) => {
      const random = new Random(seed);
      const length = n - random.below(n / 2);
      const code = randomCode(length, 1 + random.below(Math.min(70, length - 1)), random);
      const lut = lutFor(n).slice(0, qLut);
      const patterns = buildSchedule(order, n, qMax, lut);
      const reference = referenceDecoder(code, n, patterns, isSorterPruned(sorter, n, patterns));
      const decoder = decoderFor(code, { n, b, qMax, schedule: order, sorter }, lut);
      const generator = generatorMatrix(code);
      for (let i = 0; i < 8; i++) {
        const received = receive(generator, n > 16 ? 0.45 : 0.9, random);
        const frame = paddingFrame(n, b);
        frame.signs.set(hardDecision(received));
        frame.magnitudes.set(Array.from(received, (value) => quantiseMagnitude(value, b)));
        const { found, codeword, queries } = reference(frame);
        expect(outcome(decoder, received)).toEqual({ found, word: [...codeword], queries });
        if (queries > 1)
          seen[found ? (code.n - code.k > 32 ? 'correctedPast32Checks' : 'corrected') : 'abandoned']++;
      }
    });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
  });

  it.each(['full', 'pruned'])('unquantised with a %s sorter, is the reference decoder on ranks', (sorter) => {
    const code = builtinCode('bch-15-7');
    const reference = referenceDecoder(code, 16, buildSchedule('lwo', 16, 150), sorter === 'pruned');
    const decoder = decoderFor(code, { schedule: 'lwo', qMax: 150, n: 16, sorter });
    checkFrames(code, 1, (received) => {
      const frame = paddingFrame(16, 8);
      frame.signs.set(hardDecision(received));
      for (const [rank, j] of byReliability(received).entries()) frame.magnitudes[j] = rank;
      const { found, codeword, queries } = reference(frame);
      expect(outcome(decoder, received)).toEqual({ found, word: [...codeword], queries });
    });
  });

  it('is not fooled by a word that passes only the folded syndrome', () => {
    // Under 40 checks, each of one bit, some error in the first 33 bits folds to zero.
    const checks = Array.from({ length: 40 }, (_, i) =>
      Array.from({ length: 41 }, (_, j) => Number(i === j)),
    );
    const decoder = decoderFor(codeFromChecks('wide', 'Wide', checks), { qMax: 1 });
    const folded = decoder.checker.columns[32];
    const received = Float64Array.from({ length: 41 }, (_, j) =>
      j === 32 || (j < 32 && (folded >> j) & 1) ? -1 : 1,
    );
    expect(decoder.checker.decide(received, new Uint8Array(41))).toBe(0);
    expect(decoder.decode(received)).toBe(false);
  });
});

describe('grandab', () => {
  it('corrects every two errors of a t = 2 code, whatever their magnitudes, and abandons at Q_max', () => {
    const decoder = decoderFor(builtinCode('bch-15-7'), { decoder: 'grandab', qMax: 119 });
    const withErrors = (a, b) => Float64Array.from({ length: 15 }, (_, j) => (j === a || j === b ? -9 : 0.1));
    expect(outcome(decoder, withErrors(12, 14))).toEqual({
      found: true,
      word: new Array(15).fill(0),
      queries: 120,
    });
    expect(decoder.decode(withErrors(13, 14))).toBe(false);
  });
});

describe('sgrand', () => {
  it('finds the likeliest codeword, after exactly the likelier patterns', () => {
    checkProperty(fc.record({ seed: fc.nat(), qMax: fc.constantFrom(1, 7, 40, 1023) }), ({ seed, qMax }) => {
      const random = new Random(seed);
      const code = randomCode(10, 2 + random.below(7), random);
      const received = receive(generatorMatrix(code), 1.2, random);
      const best = likeliest(spanOf(generatorMatrix(code)), received);
      const everyWord = Array.from({ length: 1024 }, (_, i) => [...received.keys()].map((j) => (i >> j) & 1));
      const queries = everyWord.filter((word) => costOf(word, received) <= costOf(best, received)).length;
      expect(outcome(decoderFor(code, { decoder: 'sgrand', qMax }), received)).toEqual(
        queries <= qMax + 1
          ? { found: true, word: best, queries }
          : { found: false, word: hardDecision(received), queries: qMax + 1 },
      );
    });
  });

  it('ends on a frame whose magnitudes are all equal', () => {
    const decoder = decoderFor(builtinCode('bch-63-39'), { decoder: 'sgrand', qMax: 100 });
    expect(decoder.decode(Float64Array.from({ length: 63 }, (_, j) => (j < 3 ? -1 : 1)))).toBe(false);
  });
});

describe('lgrand', () => {
  it('returns the likeliest of its list', () => {
    const code = builtinCode('hamming-15-11');
    const weight = (pattern) => patternWeight('lwo', pattern);
    const patterns = [[], ...buildSchedule('lwo', 15, 300)].filter((e) => weight(e) <= 14 && e.length <= 3);
    const decoder = decoderFor(code, { decoder: 'lgrand', lwMax: 14, hwMax: 3, delta: 5 });
    checkFrames(code, 0.9, (received) => {
      const wordOf = (pattern) => flipped(received, byReliability(received), pattern);
      const at = patterns.findIndex((pattern) => isCodeword(code, wordOf(pattern)));
      if (at < 0) return expect(decoder.decode(received)).toBe(false);
      const first = patterns[at];
      const rest = patterns
        .slice(at)
        .filter((e) => weight(e) <= weight(first) + 5 && e.length <= first.length);
      const list = rest.map(wordOf).filter((word) => isCodeword(code, word));
      expect(outcome(decoder, received)).toEqual({
        found: true,
        word: likeliest(list, received),
        queries: at + rest.length,
      });
    });
  });
});

describe('chase', () => {
  const reversed = (code) =>
    codeFromChecks(
      'r',
      'Reversed',
      code.parityCheck.map((row) => row.toReversed()),
    );

  it.each([
    ['bch-15-7', 2, builtinCode('bch-15-7')],
    ['bch-15-5', 3, builtinCode('bch-15-5')],
    ['ebch-16-7', 2, builtinCode('ebch-16-7')],
    ['reversed bch-15-7', 2, reversed(builtinCode('bch-15-7'))],
  ])('on %s returns the likeliest codeword within %i of a test word', (_, t, code) => {
    const words = spanOf(generatorMatrix(code));
    const decoder = decoderFor(code, { decoder: 'chase', testPatterns: 4 });
    checkFrames(code, 1.1, (received) => {
      const tests = [[], [0], [1], [0, 1]].map((pattern) =>
        flipped(received, byReliability(received), pattern),
      );
      const near = words.filter((word) =>
        tests.some((test) => test.filter((bit, j) => j < 15 && bit !== word[j]).length <= t),
      );
      expect(decoder.decode(received)).toBe(near.length > 0);
      if (near.length > 0) expect([...decoder.word]).toEqual(likeliest(near, received));
    });
  });

  it("reads t off the code's matrix", () => {
    const ts = ['bch-127-113', 'bch-255-215', 'hamming-7-4', 'polar-128-105', 'parity-15-14'].map(
      (id) => bchStructure(builtinCode(id))?.t,
    );
    expect(ts).toEqual([2, 5, 1, undefined, undefined]);
  });
});

describe('scl', () => {
  const code = polarCode({ n: 16, frozen: [0, 1, 2, 3, 4, 5, 6, 8, 9, 10], crc: 0b111n });

  it('is maximum likelihood when the list holds every path', () => {
    const words = spanOf(generatorMatrix(code));
    const decoder = decoderFor(code, { decoder: 'scl', listSize: 64 });
    checkFrames(code, 1.3, (received) => {
      expect(outcome(decoder, received)).toMatchObject({ found: true, word: likeliest(words, received) });
    });
  });

  it('decodes a code in bit-reversed order as it does the natural one', () => {
    const paper = builtinCode('polar-128-105');
    const mirror = (j) => Number.parseInt([...j.toString(2).padStart(7, '0')].reverse().join(''), 2);
    const permute = (values) => values.map((_, j) => values[mirror(j)]);
    const natural = decoderFor(paper, { decoder: 'scl' });
    const reversed = decoderFor(codeFromChecks('r', 'Reversed', paper.parityCheck.map(permute)), {
      decoder: 'scl',
    });
    checkFrames(
      paper,
      0.5,
      (received) => {
        const expected = outcome(natural, received);
        expect(outcome(reversed, permute(received))).toEqual({ ...expected, word: permute(expected.word) });
      },
      30,
    );
  });
});
