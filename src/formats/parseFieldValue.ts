import { parseInteger, parseUnsigned } from "../values/integer.js";
import { FixtureFault, shown } from "./fixtureError.js";
import type { Field } from "./point.js";

const FLOAT = /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** Reads a field's value as line protocol spells it. Undefined if it is spelled as none. */
export function parseFieldValue(text: string): Field | undefined {
  if (FLOAT.test(text)) {
    const value = Number(text);
    return { type: "float", value: Number.isFinite(value) ? value : outOfRange(text, "a float") };
  }
  if (/^-?\d+i$/.test(text))
    return { type: "int", value: parseInteger(text.slice(0, -1)) ?? outOfRange(text, "an int") };
  if (/^\d+u$/.test(text))
    return { type: "uint", value: parseUnsigned(text.slice(0, -1)) ?? outOfRange(text, "a uint") };
  if (/^(?:t|T|true|True|TRUE)$/.test(text)) return { type: "bool", value: true };
  if (/^(?:f|F|false|False|FALSE)$/.test(text)) return { type: "bool", value: false };
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return undefined;
  return { type: "string", value: text.slice(1, -1).replace(/\\(["\\])/g, "$1") };
}

function outOfRange(text: string, type: string): never {
  throw new FixtureFault(`${shown(text)} is out of range for ${type}`);
}
