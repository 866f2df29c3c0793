// Marsaglia and Tsang's ziggurat: the bell curve is covered by 128 strips of equal area, and most draws
// fall in the part of a strip that is wholly under the curve. Its tables have single precision.
import type { SeededRandom } from "./seededRandom.js";

const STRIPS = 128;
const TAIL_START = 3.442619855899;
const STRIP_AREA = 9.91256303526217e-3;

/** The right edge of each strip, from the top down. Strip 0 is the base, with the tail folded in. */
let edges: readonly number[] | undefined;

/** A draw from the standard normal distribution. */
export function drawNormal(random: SeededRandom): number {
  edges ??= findEdges();
  for (;;) {
    const bits = random.int32();
    const strip = bits & (STRIPS - 1);
    const value = bits * Math.fround(edges[strip] / 2 ** 31);
    const inner = strip === 0 ? TAIL_START : strip === 1 ? 0 : edges[strip - 1];
    if (Math.abs(bits) < Math.floor((inner / edges[strip]) * 2 ** 31)) return value;
    if (strip === 0) return Math.sign(bits) * drawTail(random);
    const [bottom, top] = [Math.fround(bell(edges[strip])), Math.fround(bell(inner))];
    if (bottom + random.fraction() * (top - bottom) < bell(value)) return value;
  }
}

function drawTail(random: SeededRandom): number {
  for (;;) {
    const excess = -Math.log(random.fraction()) * (1 / TAIL_START);
    if (-2 * Math.log(random.fraction()) >= excess * excess) return TAIL_START + excess;
  }
}

function findEdges(): number[] {
  const found = [TAIL_START];
  while (found.length < STRIPS - 1) found.unshift(Math.sqrt(-2 * Math.log(STRIP_AREA / found[0] + bell(found[0]))));
  return [STRIP_AREA / bell(TAIL_START), ...found];
}

function bell(value: number): number {
  return Math.exp(-0.5 * value * value);
}
