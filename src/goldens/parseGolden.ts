import { GoldenDamage, refuseConflictMarkers } from "./goldenDamage.js";
import { END, GOLDEN_VERSION, HEADER, PART, SECTION, type Sections } from "./goldenFormat.js";
import { PART_KINDS, type Part } from "./output.js";

interface OpenPart extends Part {
  readonly lines: string[];
}

/** Reads what `formatGolden` wrote, with any line ends. Anything else throws a `GoldenDamage`. */
export function parseGolden(text: string): Sections {
  refuseConflictMarkers(text);
  const lines = text.trimEnd().split(/\r\n?|\n/);
  checkHeader(lines);
  if (lines.at(-1) !== END) throw new GoldenDamage(`it is cut off: its last line should be "${END}"`);

  const sections = new Map<string, OpenPart[]>();
  let parts: OpenPart[] | undefined;
  for (let index = 1; index < lines.length - 1; index++) {
    const [line, number] = [lines[index], index + 1];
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
    else part.lines.push(...(line.startsWith("#datatype") && part.lines.length > 0 ? ["", line] : [line]));
  }
  return sections;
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
