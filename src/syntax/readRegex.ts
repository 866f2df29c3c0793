import { decodeEscapes } from "./decodeEscapes.js";
import type { ParseContext } from "./parseContext.js";
import { regexFault } from "./regexFault.js";

/** Reads the regular expression whose opening slash is at `start`. */
export function readRegex(context: ParseContext, start: number): { value: string; end: number } {
  const closing = closingSlash(context.source.text, start);
  if (closing < 0)
    context.fail("this regular expression is never closed", { start, end: start + 1 }, 'end it with "/"');
  const literal = context.source.text.slice(start, closing);
  if (!literal.startsWith("/*") && !literal.includes("\\\\/"))
    context.noteDoubtfulEnd("regular expression", start, closing);
  const body = { start: start + 1, end: closing };
  const value = decodeEscapes(context, body, (character) => (character === "/" ? "/" : `\\${character}`));
  const fault = regexFault(value);
  if (fault) context.fail(`invalid regular expression: ${fault}`, { start, end: closing + 1 }, hintFor(value));
  return { value, end: closing + 1 };
}

function hintFor(pattern: string): string | undefined {
  if (/^\*.*\*$/s.test(pattern)) return "Flux has no block comments: start each line with //";
  if (pattern.includes("\\\\/")) return "a slash after \\\\ does not end the expression: write the backslash as [\\\\]";
  return /\[[^\]]*$/.test(pattern.slice(-80)) ? "a slash ends the expression, even in a class: write \\/" : undefined;
}

/**
 * The reference takes the longest match and does not pair backslashes. So a slash after a
 * backslash, even an escaped one, ends the expression only if it is the last slash in the file.
 */
function closingSlash(text: string, start: number): number {
  let closing = text.indexOf("/", start + 1);
  while (text[closing - 1] === "\\") {
    const next = text.indexOf("/", closing + 1);
    if (next < 0) break;
    closing = next;
  }
  return closing;
}
