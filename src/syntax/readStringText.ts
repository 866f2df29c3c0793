import type { Range, TextPart } from "./ast.js";
import { decodeEscapes } from "./decodeEscapes.js";
import type { ParseContext } from "./parseContext.js";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", "\\": "\\", '"': '"', $: "$" };
const SPECIAL = /["$\\]/g;

/** Reads a string's text from `start` up to its closing quote or its next interpolation. */
export function readStringText(context: ParseContext, start: number): TextPart {
  const end = context.source.text.startsWith('$"', start) ? start + 1 : findEnd(context, start);
  const value = decodeEscapes(
    context,
    { start, end },
    (character, range) => ESCAPES[character] ?? badEscape(context, range),
  );
  return { type: "TextPart", start, end, value };
}

/**
 * As in the reference, a dollar sign shields the character after it, so `$${a}` is plain text, and
 * a dollar sign that ends a string is a part of its own.
 */
function findEnd(context: ParseContext, start: number): number {
  const { text } = context.source;
  SPECIAL.lastIndex = start;
  while (SPECIAL.test(text)) {
    const at = SPECIAL.lastIndex - 1;
    const next = text[at + 1];
    if (text[at] === '"' || (text[at] === "$" && (next === "{" || next === '"'))) return at;
    const isBadEscape = text[at] === "\\" && (next === "$" ? text[at + 2] !== "{" : next !== "x" && !ESCAPES[next]);
    if (isBadEscape) badEscape(context, { start: at, end: Math.min(at + 2, text.length) });
    SPECIAL.lastIndex = at + 2;
  }
  return text.length;
}

function badEscape(context: ParseContext, range: Range): never {
  const written = context.source.text.slice(range.start, range.end);
  const hint =
    written === "\\u"
      ? "write the character itself, or its UTF-8 bytes, such as \\xc3\\xa9"
      : 'write \\\\ for a backslash; the other escapes are \\n, \\r, \\t, \\", \\${ and \\x41';
  return context.fail(`unknown escape "${written}" in a string`, range, hint);
}
