const FIRST_SURROGATE = 0xd800;
const PAST_SURROGATES = 0xe000;

/**
 * Orders strings by their UTF-8 bytes, as Flux does. JavaScript's own order is by UTF-16 units,
 * which puts "😀" before "～".
 */
export function compareStrings(left: string, right: string): number {
  if (left === right) return 0;
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const leftUnit = left.charCodeAt(i);
    const rightUnit = right.charCodeAt(i);
    if (leftUnit === rightUnit) continue;
    const isLess = leftUnit < FIRST_SURROGATE ? leftUnit < rightUnit : rank(leftUnit) < rank(rightUnit);
    return isLess ? -1 : 1;
  }
  return left.length < right.length ? -1 : 1;
}

/** Orders entries, such as a map's or a record's, by their names. */
export function compareByName(left: readonly [string, unknown], right: readonly [string, unknown]): number {
  return compareStrings(left[0], right[0]);
}

function rank(unit: number): number {
  return unit >= FIRST_SURROGATE && unit < PAST_SURROGATES ? unit + 0x10000 : unit;
}
