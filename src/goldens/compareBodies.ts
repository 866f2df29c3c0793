import { compareJson } from "../compare/compareJson.js";
import type { ListingOptions } from "../compare/compareOptions.js";
import type { JsonDifference } from "../compare/difference.js";
import type { Part } from "./output.js";

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|[\d-][\d.eE+-]*/g;
/** JavaScript would round a whole number of this length, such as a time, so it is compared as marked text. */
const LONG_INTEGER = /^-?\d{16,}$/;
const MARKED = /"\\u0000(-?\d+)"/g;

export interface BodyDifference {
  readonly message: string;
  readonly difference: JsonDifference;
}

/** The differences by key, if two lists of requests differ only in the values of JSON bodies. Otherwise undefined. */
export function compareBodies(
  want: readonly Part[],
  got: readonly Part[],
  options: ListingOptions,
): BodyDifference[] | undefined {
  if (want.length !== got.length) return undefined;
  const differences: BodyDifference[] = [];
  let requests = 0;
  for (const [index, { kind, title, lines }] of got.entries()) {
    if (kind !== want[index].kind || title !== want[index].title) return undefined;
    if (kind === "request") requests++;
    const [wantText, gotText] = [want[index].lines, lines].map((each) => each.join("\n"));
    if (wantText === gotText) continue;
    const difference = kind === "body" ? compareJsonTexts(wantText, gotText, options) : undefined;
    if (!difference) return undefined;
    const message = `the body of request ${requests}, ${got[index - 1].title}, ${difference.summary}`;
    differences.push({ message, difference });
  }
  return differences;
}

/** Undefined too if either is not JSON, or is nested too deeply to walk. */
function compareJsonTexts(want: string, got: string, options: ListingOptions): JsonDifference | undefined {
  const mark = (token: string): string => (LONG_INTEGER.test(token) ? `"\\u0000${token}"` : token);
  const unmark = (text: string): string => text.replace(MARKED, "$1");
  try {
    const [wanted, found] = [want, got].map((text): unknown => JSON.parse(text.replace(STRING_OR_NUMBER, mark)));
    const difference = compareJson(wanted, found, options);
    const changes = difference?.changes.map(({ path, want: before, got: after }) => ({
      path,
      ...(before !== undefined && { want: unmark(before) }),
      ...(after !== undefined && { got: unmark(after) }),
    }));
    return difference && changes && { ...difference, changes };
  } catch {
    return undefined;
  }
}
