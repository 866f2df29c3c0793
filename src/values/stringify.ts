import { Duration } from "./duration.js";
import { formatFloat } from "./float.js";
import { formatTimeFully, Time } from "./time.js";
import { UInt, type Value } from "./value.js";

/** The text of a value in an interpolated string. Undefined for null and for types that have none. */
export function stringify(value: Value): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatFloat(value);
  if (typeof value !== "object" || value instanceof Duration) return String(value);
  if (value instanceof UInt) return String(value.value);
  return value instanceof Time ? formatTimeFully(value.nanoseconds) : undefined;
}
