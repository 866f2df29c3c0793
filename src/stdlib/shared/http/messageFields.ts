import { unsupportedOperation } from "../../../interpreter/operators.js";
import { toText } from "../../../values/convert.js";
import { FluxError } from "../../../values/fluxError.js";
import type { Nature } from "../../../values/nature.js";
import { natureOf } from "../../../values/nature.js";
import { FluxRecord } from "../../../values/record.js";
import { isNull, type Value } from "../../../values/value.js";

/** The first characters of a text, counted by code point. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : [...text].slice(0, length).join("");
}

/** `string(v:)` of a value that must not be null. */
export function textOf(value: Value): string {
  const text = toText(value);
  if (typeof text === "string") return text;
  throw new FluxError("a null value cannot be sent as text");
}

/**
 * Refuses an argument that its signature lets pass, but that the reference goes on to compare with
 * a value of one type. The message is therefore that of the comparison.
 */
export function requireNature(value: Value | undefined, nature: Nature): void {
  if (value === undefined || isNull(value) || natureOf(value) === nature) return;
  throw unsupportedOperation("==", natureOf(value), nature);
}

/** Whether an optional record of further details has any. */
export function hasDetails(details: Value | undefined): details is FluxRecord {
  requireNature(details, "object");
  return details instanceof FluxRecord && details.labels.length > 0;
}
