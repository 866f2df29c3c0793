// XXH64 with seed 0. The WebAssembly packages for it start asynchronously, which a Flux call cannot wait for.

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;
const STRIPE = 32;

export function xxh64(bytes: Uint8Array): bigint {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = bytes.length - (bytes.length % STRIPE);
  let hash = (offset > 0 ? digestStripes(view, offset) : PRIME_5) + BigInt(bytes.length);
  for (; offset + 8 <= bytes.length; offset += 8) {
    hash = rotate(hash ^ mix(0n, view.getBigUint64(offset, true)), 27n) * PRIME_1 + PRIME_4;
  }
  for (; offset + 4 <= bytes.length; offset += 4) {
    hash = rotate(hash ^ (BigInt(view.getUint32(offset, true)) * PRIME_1), 23n) * PRIME_2 + PRIME_3;
  }
  for (; offset < bytes.length; offset++) hash = rotate(hash ^ (BigInt(bytes[offset]) * PRIME_5), 11n) * PRIME_1;
  return fold(fold(fold(hash, 33n) * PRIME_2, 29n) * PRIME_3, 32n);
}

function digestStripes(view: DataView, end: number): bigint {
  const lanes = [PRIME_1 + PRIME_2, PRIME_2, 0n, -PRIME_1];
  for (let word = 0; word < end / 8; word++) lanes[word % 4] = mix(lanes[word % 4], view.getBigUint64(word * 8, true));
  const sum = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
  return lanes.reduce((hash, lane) => (hash ^ mix(0n, lane)) * PRIME_1 + PRIME_4, sum);
}

function mix(lane: bigint, word: bigint): bigint {
  return rotate(lane + word * PRIME_2, 31n) * PRIME_1;
}

/** Bits past 64 are cut here and in `fold`, the only steps that would let them reach lower ones. */
function rotate(value: bigint, distance: bigint): bigint {
  const word = BigInt.asUintN(64, value);
  return (word << distance) | (word >> (64n - distance));
}

function fold(value: bigint, distance: bigint): bigint {
  const word = BigInt.asUintN(64, value);
  return word ^ (word >> distance);
}
