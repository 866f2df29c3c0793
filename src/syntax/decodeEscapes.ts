import { isUtf8 } from "node:buffer";
import type { Range } from "./ast.js";
import type { ParseContext } from "./parseContext.js";

/**
 * The text of a range with its backslash escapes replaced. `\x41` is a byte in both strings and
 * regular expressions, and a run of bytes must be UTF-8. `decodeOther` gives the rest their meaning.
 */
export function decodeEscapes(
  context: ParseContext,
  { start, end }: Range,
  decodeOther: (character: string, range: Range) => string,
): string {
  const raw = context.source.text.slice(start, end);
  if (!raw.includes("\\")) return raw;
  return raw.replace(
    /((?:\\x[0-9a-fA-F]{2})+)|\\(.?)/gsu,
    (match, hex: string | undefined, character: string, at: number) => {
      const range = { start: start + at, end: start + at + match.length };
      if (character === "x")
        context.fail('expected two hexadecimal digits after "\\x"', range, "write é as \\xc3\\xa9, or as itself");
      if (hex === undefined) return decodeOther(character, range);
      const bytes = Buffer.from(hex.replaceAll("\\x", ""), "hex");
      if (!isUtf8(bytes)) context.fail("these bytes are not valid UTF-8", range, "write é as \\xc3\\xa9, or as itself");
      return bytes.toString("utf8");
    },
  );
}
