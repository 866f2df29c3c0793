import { flatMap } from "../base/flatMap.js";
import { groupBy } from "../base/groupBy.js";
import { compareJson } from "../compare/compareJson.js";
import { compareLines } from "../compare/compareLines.js";
import type { ListingOptions } from "../compare/compareOptions.js";
import { compareTables } from "../compare/compareTables.js";
import type { Difference, JsonDifference } from "../compare/difference.js";
import { CsvError } from "../formats/csv/csvError.js";
import { readAnnotatedCsv } from "../formats/readAnnotatedCsv.js";
import type { Table } from "../tables/table.js";
import { comparePoints } from "./comparePoints.js";
import type { Output, Part } from "./output.js";

const TOLERANCE = { relative: 1e-9 };
const MOST_BODIES = 10;

export interface OutputDifference {
  readonly message: string;
  readonly difference?: Difference;
}

export interface OutputOptions extends ListingOptions {
  /** If not, an error is held to its phase alone, and "" equals null, as in the plain CSV that other engines send. */
  readonly sharesWording: boolean;
}

/** Every way in which an output differs from its golden. `want` is undefined if it has none yet. */
export function compareOutputs(want: Output | undefined, got: Output, options: OutputOptions): OutputDifference[] {
  const [wanted, found] = [groupBy(want ?? [], subjectOf), groupBy(got, subjectOf)];
  return [...new Set([...wanted.keys(), ...found.keys()])].flatMap((subject): OutputDifference[] => {
    const [wantParts, gotParts] = [wanted.get(subject) ?? [], found.get(subject) ?? []];
    const byKey = gotParts[0]?.kind === "request" ? compareBodies(wantParts, gotParts, options) : undefined;
    // Beyond a few, one listing of lines is the shorter report.
    if (byKey && byKey.length <= MOST_BODIES) return byKey;
    try {
      const difference = compareParts(wantParts, gotParts, options);
      if (!want) return [{ message: `there is no golden for ${subject}`, ...(difference && { difference }) }];
      return difference ? [{ message: `${subject} and the golden differ: ${difference.summary}`, difference }] : [];
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      return [{ message: `the golden of ${subject} is damaged in line ${error.line} of its CSV: ${error.reason}` }];
    }
  });
}

function subjectOf({ kind, title }: Part): string {
  if (kind === "result") return `result ${JSON.stringify(title)}`;
  if (kind === "points") return `the points written to ${JSON.stringify(title)}`;
  return kind === "error" ? "the error" : "the requests sent";
}

/** A result that is absent equals one with no tables, since CSV from another engine cannot tell them apart. */
function compareParts(want: readonly Part[], got: readonly Part[], options: OutputOptions): Difference | undefined {
  const { sharesWording, ...listing } = options;
  const [wantLines, gotLines] = [want, got].map((parts) => flatMap(parts, (part) => linesOf(part, sharesWording)));
  if (wantLines.length === gotLines.length && wantLines.every((line, index) => line === gotLines[index]))
    return undefined;
  const { kind } = want[0] ?? got[0];
  if (kind === "result") {
    const [wantTables, gotTables] = [wantLines, gotLines].map((csv) => tablesOf(csv, sharesWording));
    return compareTables(wantTables, gotTables, { ...TOLERANCE, ...listing });
  }
  if (kind === "points") return comparePoints(wantLines, gotLines, { ...TOLERANCE, ...listing });
  return compareLines(wantLines, gotLines, listing);
}

function linesOf({ kind, title, lines }: Part, sharesWording: boolean): readonly string[] {
  if (kind === "error") return [`${title} error`, ...(sharesWording ? lines : [])];
  if (kind === "request") return [`> ${title}`, ...lines.map((header) => `> ${header}`)];
  if (kind === "result" && !sharesWording) return withEmptyStringsAsNulls(lines);
  return kind === "body" ? lines.map((line) => `| ${line}`) : lines;
}

function withEmptyStringsAsNulls(lines: readonly string[]): string[] {
  return lines.map((row) => row.replace(/(?:"[^"]*")+/g, (cell) => (cell === '""' ? "" : cell)));
}

/** In another engine's answer, a table with no columns has no rows. */
function tablesOf(csv: readonly string[], sharesWording: boolean): Table[] {
  const read = readAnnotatedCsv(`${csv.join("\n")}\n`, { lossless: true }).flatMap(({ tables }) => tables);
  return read.map((table) => (sharesWording || table.columns.length > 0 ? table : table.slice(0, 0)));
}

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|[\d-][\d.eE+-]*/g;
/** JavaScript would round a whole number of this length, such as a time, so it is compared as marked text. */
const LONG_INTEGER = /^-?\d{16,}$/;
const MARKED = /"\\u0000(-?\d+)"/g;

interface BodyDifference {
  readonly message: string;
  readonly difference: JsonDifference;
}

/** The differences by key, if two lists of requests differ only in the values of JSON bodies. Otherwise undefined. */
function compareBodies(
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
