// The generator behind Go's `math/rand`, so that a seed gives the data that it gives in the reference. It is
// Mitchell and Reeds's: s[n] = s[n - 607] + s[n - 273] in 64 bits. A seed is spread over 607 words by a simpler
// generator, and mixed with the state that seed 1 reaches after 7.8e12 steps. That state is computed here by
// jumping: x^steps modulo x^607 - x^334 - 1 says how much of each early term goes into a late one.

const LONG_LAG = 607;
const SHORT_LAG = 273;
const WARM_UP = 7_800_000_000_000;
const MODULUS = 2 ** 31 - 1;
const SEED_FOR_ZERO = 89_482_311;
/** Hexadecimal digits that hold a sum of 607 products of two words. */
const SLOT_DIGITS = 36;

let warmState: readonly bigint[] | undefined;

export class SeededRandom {
  private readonly words: BigUint64Array;
  private steps = 0;

  constructor(seed: bigint) {
    warmState ??= jump(spread(1, 10n), WARM_UP);
    const mask = warmState;
    const start = (Number(seed % BigInt(MODULUS)) + MODULUS) % MODULUS || SEED_FOR_ZERO;
    this.words = BigUint64Array.from(spread(start, 20n), (word, slot) => word ^ mask[slot]);
  }

  /** From 0 up to 1. */
  fraction(): number {
    return Number(this.next()) / 2 ** 63;
  }

  /** Any signed 32-bit integer. */
  int32(): number {
    return Number(this.next() >> 31n) | 0;
  }

  /** From 0 up to `bound`. Draws from the last, incomplete stretch are thrown away, since they would skew it. */
  below(bound: number): number {
    const drawn = Number(this.next() >> 32n);
    return drawn < 2 ** 31 - (2 ** 31 % bound) ? drawn % bound : this.below(bound);
  }

  private next(): bigint {
    const slot = slotOf(++this.steps);
    this.words[slot] += this.words[slotOf(this.steps - SHORT_LAG)];
    return BigInt.asUintN(63, this.words[slot]);
  }
}

/** The state is a ring, filled backwards. */
function slotOf(step: number): number {
  return (((LONG_LAG - SHORT_LAG - step) % LONG_LAG) + LONG_LAG) % LONG_LAG;
}

/** Each word overlays three draws of the "minimal standard" generator, whose first 20 are left out. */
function spread(seed: number, shift: bigint): bigint[] {
  let state = seed;
  const draw = (): bigint => {
    state = (state * 48_271) % MODULUS;
    return BigInt(state);
  };
  for (let skipped = 0; skipped < 20; skipped++) draw();
  return Array.from({ length: LONG_LAG }, () => (((draw() << shift) ^ draw()) << shift) ^ draw());
}

function jump(ring: readonly bigint[], steps: number): bigint[] {
  const terms = ring.map((_, index) => ring[slotOf(index + 1)]);
  while (terms.length < 2 * LONG_LAG) terms.push(terms[terms.length - LONG_LAG] + terms[terms.length - SHORT_LAG]);

  let weights: bigint[] = ring.map((_, degree) => (degree === 0 ? 1n : 0n));
  for (const bit of steps.toString(2)) {
    const product = multiply(weights, bit === "1" ? [0n, ...weights] : weights);
    for (let degree = product.length - 1; degree >= LONG_LAG; degree--) {
      product[degree - LONG_LAG] += product[degree];
      product[degree - SHORT_LAG] += product[degree];
    }
    weights = product.slice(0, LONG_LAG);
  }

  const sums = multiply(weights.toReversed(), terms);
  const jumped: bigint[] = [];
  for (let index = 0; index < LONG_LAG; index++) jumped[slotOf(steps + index + 1)] = sums[LONG_LAG - 1 + index];
  return jumped;
}

/** Multiplies two polynomials as two long integers, with a slot for each coefficient. */
function multiply(left: readonly bigint[], right: readonly bigint[]): bigint[] {
  const length = left.length + right.length - 1;
  const digits = (pack(left) * pack(right)).toString(16).padStart(length * SLOT_DIGITS, "0");
  return Array.from({ length }, (_, index) => {
    const end = (index + 1) * SLOT_DIGITS;
    return BigInt(`0x${digits.slice(end - 16, end)}`);
  });
}

function pack(coefficients: readonly bigint[]): bigint {
  const slots = coefficients.map((word) => BigInt.asUintN(64, word).toString(16).padStart(SLOT_DIGITS, "0"));
  return BigInt(`0x${slots.join("")}`);
}
