// Floats as IEEE 754 lays them out: a sign, 11 bits of exponent and 52 of fraction.

const view = new DataView(new ArrayBuffer(8));
const LEAST_NORMAL = 2 ** -1022;

export function bitsOfFloat(value: number): bigint {
  view.setFloat64(0, value);
  return view.getBigUint64(0);
}

export function floatOfBits(bits: bigint): number {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

export function hasSignBit(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** A fraction of size 0.5 up to 1, and a power of two. Zero, NaN and the infinities are their own fraction. */
export function splitFloat(value: number): [fraction: number, exponent: number] {
  if (value === 0 || !Number.isFinite(value)) return [value, 0];
  const lift = Math.abs(value) < LEAST_NORMAL ? 64 : 0;
  view.setFloat64(0, value * 2 ** lift);
  const top = view.getUint16(0);
  view.setUint16(0, (top & 0x800f) | (1022 << 4));
  return [view.getFloat64(0), ((top >> 4) & 0x7ff) - 1022 - lift];
}

/** `value` times two to the `exponent`, rounded once. */
export function scaleFloat(value: number, exponent: number): number {
  const [fraction, own] = splitFloat(value);
  const total = Math.min(Math.max(own + exponent, -1100), 1100);
  const half = Math.trunc(total / 2);
  return fraction * powerOfTwo(half) * powerOfTwo(total - half);
}

function powerOfTwo(exponent: number): number {
  view.setUint32(0, (exponent + 1023) << 20);
  view.setUint32(4, 0);
  return view.getFloat64(0);
}
