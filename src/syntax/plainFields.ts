// The plain values in a syntax tree, as astFromJson reads them.
import { isName, isWord } from "./names.js";
import { INFIX_PRECEDENCE, PREFIX_PRECEDENCE } from "./precedence.js";

export interface PlainField {
  readonly description: string;
  /** Gives undefined for JSON that is not of this kind. */
  readonly decode: (json: unknown) => unknown;
}

export const PLAIN_FIELDS: Readonly<Record<string, PlainField | undefined>> = {
  text: textField("a string", () => true),
  word: textField("a word", isWord),
  name: textField("a Flux identifier", isName),
  integer: textField("the digits of a 64-bit integer, as a string", isInteger),
  time: textField("an RFC 3339 time", (text) => /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/.test(text)),
  unaryOperator: textField("a unary operator", (text) => Object.hasOwn(PREFIX_PRECEDENCE, text)),
  logicalOperator: textField('"and" or "or"', (text) => text === "and" || text === "or"),
  binaryOperator: textField(
    "a binary operator",
    (text) => Object.hasOwn(INFIX_PRECEDENCE, text) && !["and", "or", "|>"].includes(text),
  ),
  float: { description: "a number that is not negative", decode: decodeFloat },
  durations: { description: 'magnitudes with units, as in [{"magnitude": 1, "unit": "h"}]', decode: decodeDurations },
};

function textField(description: string, isValid: (text: string) => boolean): PlainField {
  return { description, decode: (json) => (typeof json === "string" && isValid(json) ? json : undefined) };
}

function isInteger(text: string): boolean {
  return /^(0|[1-9]\d{0,18})$/.test(text) && BigInt(text) < 2n ** 63n;
}

function decodeFloat(json: unknown): number | undefined {
  if (json === "Infinity") return Number.POSITIVE_INFINITY;
  return typeof json === "number" && json >= 0 ? json : undefined;
}

function decodeDurations(json: unknown): unknown {
  if (!Array.isArray(json) || json.length === 0) return undefined;
  const values = json.map((item) => {
    const { magnitude, unit } = item ?? {};
    const isExact = typeof magnitude === "string" || Number.isSafeInteger(magnitude);
    const isUnit = typeof unit === "string" && /^(y|mo|w|d|h|m|s|ms|us|ns)$/.test(unit);
    return isExact && isUnit && isInteger(String(magnitude)) ? { magnitude: BigInt(magnitude), unit } : undefined;
  });
  return values.includes(undefined) ? undefined : values;
}
