import type { Expression } from "./ast.js";
import { dateTimeValue, durationValues, integerValue } from "./literalValues.js";
import type { ParseContext } from "./parseContext.js";

/** A time, a float, a duration or an integer: the first that fits, with a group for each but the last. */
const NUMBER =
  /(\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d*)?(?:Z|[+-]\d\d:\d\d)?)?)|(\d+\.\d*|\.\d+)|((?:\d+(?:mo|[mu\u00b5n]s|[ywdhms]))+)|\d+/y;

/** Reads the literal at `start`, where there is a digit, or a point and a digit. */
export function readNumber(context: ParseContext, start: number): Expression {
  NUMBER.lastIndex = start;
  const match = NUMBER.exec(context.source.text) as RegExpExecArray;
  const text = match[0];
  const end = start + text.length;
  if (match[1]) return { type: "DateTimeLiteral", start, end, value: dateTimeValue(context, text, start) };
  if (match[2]) return { type: "FloatLiteral", start, end, value: Number(text) };
  if (match[3]) return { type: "DurationLiteral", start, end, values: durationValues(context, text, start) };
  return { type: "IntegerLiteral", start, end, value: integerValue(context, text, start) };
}
