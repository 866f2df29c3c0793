import { type Builtin, define } from "../../interpreter/define.js";
import { toBool, toBytes, toDuration, toFloat, toInt, toText, toTime, toUInt } from "../../values/convert.js";
import { Time } from "../../values/time.js";
import type { BasicNature, Value } from "../../values/value.js";

function conversion(type: BasicNature, convert: (value: Value) => Value, summary: string): Builtin<{ v: Value }> {
  return define({ signature: `(v: A) => ${type}`, summary, call: ({ v }) => convert(v) });
}

export const bool = conversion("bool", toBool, 'Converts "true", "false", 0 or 1 to a boolean.');
export const bytes = conversion("bytes", toBytes, "Converts a string to its UTF-8 bytes.");
export const duration = conversion(
  "duration",
  toDuration,
  "Converts a string, or a count of nanoseconds, to a duration.",
);
export const float = define({
  signature: "(v: A) => float",
  summary: "Converts a number, string or boolean to a float.",
  call: ({ v }, { runtime }) => toFloat(v instanceof Time && runtime.mode === "vector" ? v.nanoseconds : v),
});
export const int = conversion("int", toInt, "Converts a value to an int. Times and durations give nanoseconds.");
export const string = conversion("string", toText, "Converts a basic value to a string.");
export const time = conversion("time", toTime, "Converts a string, or nanoseconds since 1970, to a time.");
export const uint = conversion("uint", toUInt, "Converts a value to an unsigned int. Negative numbers wrap.");
