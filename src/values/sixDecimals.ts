import { formatFloat } from "./float.js";

/** A float as some of the reference's messages show it: `11.250000`. */
export function sixDecimals(value: number): string {
  if (!Number.isFinite(value)) return formatFloat(value);
  return Math.abs(value) < 1e21 ? value.toFixed(6) : `${BigInt(value)}.000000`;
}
