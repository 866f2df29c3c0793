export const MIN_INT = -(2n ** 63n);
export const MAX_INT = 2n ** 63n - 1n;
export const MAX_UINT = 2n ** 64n - 1n;

export function wrapInt(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

/** Division that rounds down, where `/` rounds towards zero. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend % divisor !== 0n && dividend < 0n !== divisor < 0n ? quotient - 1n : quotient;
}

/** Decimal digits with an optional sign. Undefined if malformed or out of range. */
export function parseInteger(text: string): bigint | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const value = BigInt(text);
  return value >= MIN_INT && value <= MAX_INT ? value : undefined;
}

/** Decimal digits with no sign. Undefined if malformed or out of range. */
export function parseUnsigned(text: string): bigint | undefined {
  if (!/^\d+$/.test(text)) return undefined;
  const value = BigInt(text);
  return value <= MAX_UINT ? value : undefined;
}

/** Drops the fraction. NaN and floats out of range give the least int, as the reference does on x86-64. */
export function floatToInt(value: number): bigint {
  return value >= -(2 ** 63) && value < 2 ** 63 ? BigInt(Math.trunc(value)) : MIN_INT;
}

/** Drops the fraction. Negative floats wrap, and those out of range give 2^63, as the reference does on x86-64. */
export function floatToUnsigned(value: number): bigint {
  return value >= 2 ** 63 && value < 2 ** 64 ? BigInt(value) : BigInt.asUintN(64, floatToInt(value));
}
