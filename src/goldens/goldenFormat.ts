// The text of an output golden:
//
//     fluxtest golden 1
//
//     === testcase adds
//     --- result _result
//     #datatype,string,long,long
//     …
//
//     === end
//
// The last line shows that the file is whole. No line holds a control character or ends in a blank,
// so editors and version control can change line ends, and trim or pad lines, without changing its meaning.
import { unicodeEscape } from "../base/visibleText.js";
import { GoldenDamage, refuseConflictMarkers } from "./goldenMismatch.js";
import { type Output, PART_KINDS, type Part } from "./output.js";

export const GOLDEN_VERSION = 1;
export const HEADER = "fluxtest golden ";
export const SECTION = "=== testcase ";
export const PART = "--- ";
export const END = "=== end";

/** The output of each testcase that has any, by its name. */
export type Sections = ReadonlyMap<string, Output>;

export function formatGolden(sections: Sections): string {
  const blocks = [...sections].map(([name, output]) => `${SECTION}${quote(name)}\n${output.map(formatPart).join("")}`);
  return [`${HEADER}${GOLDEN_VERSION}\n`, ...blocks, `${END}\n`].join("\n");
}

function formatPart({ kind, title, lines }: Part): string {
  const heading = title === "" ? `${PART}${kind}` : `${PART}${kind} ${quote(title)}`;
  // CSV has escapes of its own, and its lines start with "#" or ",".
  return `${[heading, ...(kind === "result" ? lines : lines.map(quote))].join("\n")}\n`;
}

/** Text that could be misread or damaged is written as a JSON string. */
function quote(text: string): string {
  if (!/^$|^["\s]|^(===|---|<<<|>>>|\|\|\|)|\s$|[\p{Cc}\p{Cs}\u2028\u2029]/u.test(text)) return text;
  return JSON.stringify(text).replace(/[\p{Cc}\u2028\u2029]/gu, unicodeEscape);
}

interface OpenPart extends Part {
  readonly lines: string[];
}

/** Reads what `formatGolden` wrote, with any line ends. Anything else throws a `GoldenDamage`. */
export function parseGolden(text: string): Sections {
  refuseConflictMarkers(text);
  const lines = text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map(withoutEndBlanks);
  checkHeader(lines);
  if (lines.at(-1) !== END) throw new GoldenDamage(`it is cut off: its last line should be "${END}"`);

  const sections = new Map<string, OpenPart[]>();
  let parts: OpenPart[] | undefined;
  for (let index = 1; index < lines.length - 1; index++) {
    const line = lines[index];
    const number = index + 1;
    const part = parts?.at(-1);
    if (line.startsWith(SECTION)) {
      const name = unquote(line.slice(SECTION.length), number);
      if (sections.has(name)) throw new GoldenDamage(`line ${number} starts a second section for ${name}`);
      parts = [];
      sections.set(name, parts);
    } else if (parts && line.startsWith(PART)) parts.push(startPart(line, number));
    else if (line === "") continue;
    else if (!part || line.startsWith("===")) throw new GoldenDamage(`line ${number} is out of place`);
    else if (part.kind !== "result") part.lines.push(unquote(line, number));
    else if (line.startsWith("#datatype") && part.lines.length > 0) part.lines.push("", line);
    else part.lines.push(line);
  }
  return sections;
}

/** Not `trimEnd`: a cell of CSV may end in a blank of another kind, such as a no-break space. */
function withoutEndBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  return line.slice(0, end);
}

function checkHeader(lines: readonly string[]): void {
  const [first] = lines;
  if (first === `${HEADER}${GOLDEN_VERSION}` || (lines.length === 1 && HEADER.startsWith(first))) return;
  const version = first.startsWith(HEADER) ? Number(first.slice(HEADER.length)) : Number.NaN;
  if (version > GOLDEN_VERSION) {
    throw new GoldenDamage(`a newer fluxtest wrote it, in format ${version}; this one reads ${GOLDEN_VERSION}`, false);
  }
  throw new GoldenDamage(`fluxtest did not write it: its first line is not "${HEADER}${GOLDEN_VERSION}"`, false);
}

function startPart(line: string, number: number): OpenPart {
  const [word] = line.slice(PART.length).split(" ", 1);
  const kind = PART_KINDS.find((each) => each === word);
  if (!kind) throw new GoldenDamage(`line ${number} starts a part of an unknown kind`);
  return { kind, title: unquote(line.slice(PART.length + kind.length + 1), number), lines: [] };
}

function unquote(text: string, number: number): string {
  try {
    return text.startsWith('"') ? JSON.parse(text) : text;
  } catch {
    throw new GoldenDamage(`line ${number} has a quoted string that is not valid JSON`);
  }
}
