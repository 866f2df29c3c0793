import { isHeader } from "./isHeader.js";

/** The comma is last because it also turns up inside cells, as in `v|double:,.;time|dateTime`. */
const DELIMITERS = ["\t", ";", ","];
const SAMPLE_LINES = 100;

/** The delimiter that a `sep=` line names, or else the one that parts the first header. */
export function findDelimiter(text: string): string {
  const lines = text.split("\n", SAMPLE_LINES).filter((line) => /[^\s,;"]/.test(line));
  const named = /^"?sep=([^"])/i.exec(lines[0] ?? "");
  if (named) return named[1];
  let isAnnotated = false;
  for (const line of lines) {
    if (/^\s*"?#/.test(line)) {
      isAnnotated ||= /^\s*"?#(?:datatype|group|default|constant)\b/i.test(line);
      continue;
    }
    const found = DELIMITERS.find((delimiter) =>
      isAnnotated
        ? line.replace(/"[^"]*"/g, "").includes(delimiter)
        : isHeader(line.replaceAll('"', "").split(delimiter)),
    );
    if (found || isAnnotated) return found ?? ",";
  }
  return ",";
}
