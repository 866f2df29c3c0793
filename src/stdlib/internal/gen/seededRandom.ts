// The generator behind Go's `math/rand`, so that a seed gives the data that it gives in the reference. It is
// Mitchell and Reeds's: s[n] = s[n - 607] + s[n - 273] in 64 bits. A seed is spread over 607 words by a simpler
// generator, and mixed with the state that seed 1 reaches after 7.8e12 steps. That state is computed here by
// jumping: x^steps modulo x^607 - x^334 - 1 says how much of each early term goes into a late one.

const LONG_LAG = 607;
const SHORT_LAG = 273;
const WARM_UP = 7_800_000_000_000;
const MODULUS = 2 ** 31 - 1;
const SEED_FOR_ZERO = 89_482_311;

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
  const terms = new BigUint64Array(2 * LONG_LAG);
  for (let index = 0; index < terms.length; index++) {
    terms[index] = index < LONG_LAG ? ring[slotOf(index + 1)] : terms[index - LONG_LAG] + terms[index - SHORT_LAG];
  }

  let weights: BigUint64Array = BigUint64Array.of(1n);
  for (const bit of steps.toString(2)) weights = squareModulo(weights, Number(bit));

  const sums = new BigUint64Array(LONG_LAG);
  for (let degree = 0; degree < LONG_LAG; degree++)
    addMultiple(sums, 0, terms.subarray(degree, degree + LONG_LAG), weights[degree]);
  const jumped: bigint[] = [];
  for (let index = 0; index < LONG_LAG; index++) jumped[slotOf(steps + index + 1)] = sums[index];
  return jumped;
}

/** A polynomial's square times x^shift, modulo that of the recurrence. */
function squareModulo(weights: BigUint64Array, shift: number): BigUint64Array {
  const product = new BigUint64Array(2 * weights.length - 1 + shift);
  for (let degree = 0; degree < weights.length; degree++) {
    product[2 * degree + shift] += weights[degree] * weights[degree];
    addMultiple(product, degree + shift, weights.subarray(0, degree), BigInt.asUintN(64, 2n * weights[degree]));
  }
  for (let degree = product.length - 1; degree >= LONG_LAG; degree--) {
    product[degree - LONG_LAG] += product[degree];
    product[degree - SHORT_LAG] += product[degree];
  }
  return product.subarray(0, LONG_LAG);
}

/** `asUintN` lets V8 keep to machine words. */
function addMultiple(sums: BigUint64Array, offset: number, words: BigUint64Array, factor: bigint): void {
  if (factor === 0n) return;
  for (let i = 0; i < words.length; i++) sums[offset + i] = BigInt.asUintN(64, sums[offset + i] + words[i] * factor);
}
