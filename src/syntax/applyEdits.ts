import type { Range } from "./ast.js";

/** Text in place of a range of a source. */
export interface Edit extends Range {
  readonly text: string;
}

/** A text, or one range of it, after edits that do not overlap. */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  range: Range = { start: 0, end: text.length },
): string {
  let result = "";
  let position = range.start;
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, range.end);
}
