import { Duration } from "../../values/duration.js";
import { parseInteger, parseUnsigned } from "../../values/integer.js";
import { FixtureFault, shown } from "../fixtureError.js";
import { parseFieldValue } from "../parseFieldValue.js";
import type { Field } from "../point.js";
import type { Datatype } from "./declareColumns.js";
import { type DecimalMark, respell, respellBy } from "./numberSpelling.js";

export interface FieldType {
  readonly datatype: Datatype;
  readonly format: string;
}

/** From this size on, a spreadsheet shows a whole number with an exponent, and saves only the digits that it shows. */
const ROUNDED_FROM = 1e11;

/** Reads a cell that is not empty. `marks` are the decimal marks that its file shows. */
export function readField(name: string, text: string, type: FieldType, marks: ReadonlySet<DecimalMark>): Field {
  const field = parse(text, type, marks);
  if (field) return field;
  const hint = /^[+-]?(?:nan|inf|infinity|∞)$/i.test(text)
    ? "InfluxDB stores neither NaN nor infinity; leave the cell empty"
    : "correct it, or leave the cell empty";
  const datatype = type.datatype === "field" ? "a value of line protocol" : `of type ${type.datatype}`;
  throw new FixtureFault(`${shown(text)} in ${shown(name)} is not ${datatype}`, hint);
}

function parse(text: string, { datatype, format }: FieldType, marks: ReadonlySet<DecimalMark>): Field | undefined {
  if (datatype === "field") return parseFieldValue(text);
  if (datatype === "boolean") return parseBoolean(text, format);
  if (datatype === "duration") {
    const duration = Duration.parse(text);
    return duration?.months === 0n ? { type: "int", value: duration.nanoseconds } : undefined;
  }
  if (datatype !== "double" && datatype !== "long" && datatype !== "unsignedLong")
    return { type: "string", value: text };
  const separators = format.replace(/^strict/, "");
  const number = separators === "" ? respell(text, marks) : respellBy(separators, text);
  if (number === undefined) return undefined;
  if (datatype === "double") {
    const value = Number(number);
    return Number.isFinite(value) ? { type: "float", value } : undefined;
  }
  const value = (datatype === "long" ? parseInteger : parseUnsigned)(wholeDigits(number));
  return value === undefined ? undefined : { type: datatype === "long" ? "int" : "uint", value };
}

/** Turns 12.0 and 1.2e1 into 12. A fraction stays, to be refused. */
function wholeDigits(number: string): string {
  if (!/e/i.test(number)) return number.replace(/\.0*$/, "");
  if (Math.abs(Number(number)) < ROUNDED_FROM) return String(Number(number));
  throw new FixtureFault(
    `${shown(number)} has lost digits`,
    "a spreadsheet has rounded it; export the column again as text",
  );
}

/** A format lists the words for each, as in `y,yes:n,no`. If one list is empty, it takes all other words. */
function parseBoolean(text: string, format: string): Field | undefined {
  const [truths, falsehoods = []] = (format || "true,t,yes,y,1:false,f,no,n,0")
    .split(":")
    .map((words) => (words === "" ? [] : words.split(",")));
  const word = format ? text : text.toLowerCase();
  if (truths.includes(word) || falsehoods.includes(word)) return { type: "bool", value: truths.includes(word) };
  return truths.length === 0 || falsehoods.length === 0 ? { type: "bool", value: truths.length === 0 } : undefined;
}
