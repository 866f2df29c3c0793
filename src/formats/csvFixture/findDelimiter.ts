import { isHeader } from "./isHeader.js";

/** The comma is last because it also turns up inside cells, as in `v|double:,.;time|dateTime`. */
const DELIMITERS = ["\t", ";", ","];
const SAMPLE_LINES = 100;

/** The delimiter that a `sep=` line names, or else the one that parts the first header. */
export function findDelimiter(text: string): string {
  const lines = text.split("\n", SAMPLE_LINES).filter((line) => /[^\s,;"]/.test(line));
  const named = /^"?sep=([^"])/i.exec(lines[0] ?? "");
  if (named) return named[1];
  // Where there is one, a line with a cell for each column has the header's delimiter.
  let annotation: string | undefined;
  for (const line of lines) {
    if (/^\s*"?#(?:datatype|group|default)\b/i.test(line)) annotation ??= line;
    if (/^\s*"?#/.test(line)) continue;
    const found = DELIMITERS.find((delimiter) =>
      annotation === undefined
        ? isHeader(line.replaceAll('"', "").split(delimiter))
        : annotation.includes(delimiter) && line.replace(/"[^"]*"/g, "").includes(delimiter),
    );
    if (found || annotation !== undefined) return found ?? ",";
  }
  return ",";
}
