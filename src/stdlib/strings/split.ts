import type { CallContext } from "../../interpreter/callContext.js";
import { define } from "../../interpreter/define.js";
import { nextCharacter } from "./countCharacters.js";
import { countMatches } from "./countMatches.js";
import { refuseArgument } from "./refusals.js";

export const split = define({
  signature: "(v: string, t: string) => [string]",
  summary: "The parts between the occurrences of `t`. An empty `t` gives the characters.",
  onMismatch: refuseArgument,
  call: (args, context) => cut(args, "drop", context),
});

export const splitAfter = define({
  signature: "(v: string, t: string) => [string]",
  summary: "Cuts a string after each occurrence of `t`.",
  onMismatch: refuseArgument,
  call: (args, context) => cut(args, "keep", context),
});

export const splitN = define({
  signature: "(v: string, t: string, i: int) => [string]",
  summary: "As `split`, into at most `i` parts, the last of which holds the rest. A negative `i` sets no bound.",
  onMismatch: refuseArgument,
  call: (args, context) => cut(args, "drop", context),
});

export const splitAfterN = define({
  signature: "(v: string, t: string, i: int) => [string]",
  summary: "As `splitAfter`, into at most `i` parts, the last of which holds the rest. A negative `i` sets no bound.",
  onMismatch: refuseArgument,
  call: (args, context) => cut(args, "keep", context),
});

interface Arguments {
  readonly v: string;
  readonly t: string;
  readonly i?: bigint;
}

function cut(
  { v: text, t: separator, i = -1n }: Arguments,
  separators: "keep" | "drop",
  context: CallContext,
): string[] {
  // An empty separator does not cut at either end.
  const possible = countMatches(text, separator) + (separator === "" ? -1 : 1);
  const count = i < 0n ? possible : Math.min(Number(i), possible);
  context.limit("arrayLength", count);
  const parts: string[] = [];
  let start = 0;
  while (parts.length < count - 1) {
    const at = separator === "" ? nextCharacter(text, start) : text.indexOf(separator, start);
    parts.push(text.slice(start, separators === "keep" ? at + separator.length : at));
    start = at + separator.length;
  }
  if (count > 0) parts.push(text.slice(start));
  return parts;
}
