import { Dictionary } from "./dictionary.js";
import { Duration } from "./duration.js";
import { FluxFunction } from "./fluxFunction.js";
import { FluxRecord } from "./record.js";
import { Regex } from "./regex.js";
import { Time } from "./time.js";
import { type BasicNature, Dynamic, isArray, Null, UInt, type Value } from "./value.js";

/** The outermost part of a value's type, named as in the reference's messages. An untyped null is "invalid". */
export type Nature = BasicNature | "array" | "dictionary" | "dynamic" | "function" | "invalid" | "object" | "stream";

export function natureOf(value: Value): Nature {
  if (typeof value === "number") return "float";
  if (typeof value === "string") return "string";
  if (typeof value === "bigint") return "int";
  if (typeof value === "boolean") return "bool";
  if (value instanceof Time) return "time";
  if (value instanceof Null) return value.nature;
  if (value instanceof FluxRecord) return "object";
  if (value instanceof UInt) return "uint";
  if (value instanceof Duration) return "duration";
  if (isArray(value)) return "array";
  if (value instanceof Regex) return "regexp";
  if (value instanceof FluxFunction) return "function";
  if (value instanceof Uint8Array) return "bytes";
  if (value instanceof Dictionary) return "dictionary";
  return value instanceof Dynamic ? "dynamic" : "stream";
}

/** A value's whole type as messages show it, such as `{k: [int]}`. */
export function describeType(value: Value): string {
  if (isArray(value)) return `[${value.length > 0 ? describeType(value[0]) : "A"}]`;
  if (value instanceof FluxFunction) return value.describe();
  if (value instanceof FluxRecord) {
    const fields = value.entries().map(([label, field]) => `${label}: ${describeType(field)}`);
    return `{${fields.sort().join(", ")}}`;
  }
  if (value instanceof Dictionary) {
    const [first] = value.entries();
    return first ? `[${describeType(first[0])}: ${describeType(first[1])}]` : "[A: B]";
  }
  const nature = natureOf(value);
  return nature === "invalid" ? "null" : nature === "stream" ? "stream[A]" : nature;
}
