import { type Builtin, define } from "../../../interpreter/define.js";
import * as convert from "../../../values/convert.js";
import type { BasicNature, Value } from "../../../values/value.js";

function conversion(type: BasicNature, each: (value: Value) => Value): Builtin<{ arr: readonly Value[] }> {
  return define({
    signature: `(<-arr: [A]) => [${type}]`,
    summary: `Converts each element of an array, as \`${type}\` does.`,
    call: ({ arr }) => arr.map(each),
  });
}

export const toBool = conversion("bool", convert.toBool);
export const toDuration = conversion("duration", convert.toDuration);
export const toFloat = conversion("float", convert.toFloat);
export const toInt = conversion("int", convert.toInt);
export const toText = conversion("string", convert.toText);
export const toTime = conversion("time", convert.toTime);
export const toUInt = conversion("uint", convert.toUInt);
