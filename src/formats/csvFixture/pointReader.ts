import { FixtureFault, onLine, shown } from "../fixtureError.js";
import type { Field, Point } from "../point.js";
import { checkName } from "../reservedNames.js";
import type { Layout } from "./layOut.js";
import { readField } from "./readField.js";
import { type LocalZone, readZone } from "./readZone.js";
import type { Row } from "./splitRows.js";
import { type Survey, valueCells } from "./surveyValues.js";
import { timeReader } from "./timeReader.js";

export interface PointSettings extends Survey {
  /** The measurement where no column gives one. */
  readonly measurement: string;
  /** Nanoseconds in the unit of a timestamp, if a precision is given. */
  readonly unit: bigint | undefined;
  readonly now: bigint;
  /** Notes something that had to be assumed. Only the first of each topic is told. */
  readonly assume: (topic: string, describe: () => FixtureFault) => void;
}

/** Turns the rows of one block into points. A row with no value gives none. */
export function pointReader(layout: Layout, settings: PointSettings): (row: Row) => Point | undefined {
  const { time, measurement, pair } = layout;
  const { marks, guesses, assume } = settings;
  let line = 0;
  const assumeUtc: LocalZone = (_, text) => {
    const hint = "add a line such as #timezone UTC or #timezone Europe/Berlin above the header";
    assume("zone", () => new FixtureFault(`the time ${shown(text)} names no zone, and is read as UTC`, hint, line));
    return 0;
  };
  // A layout with no zone is UTC by the rules of `influx write`, so nothing is assumed.
  const zone = statedZone(layout) ?? (time?.format.includes("06") ? () => 0 : assumeUtc);
  const readTime = timeReader({ format: time?.format ?? "", unit: settings.unit, zone });
  const share = tagSharer();

  return (row) => {
    const { cells } = row;
    line = row.line;
    const tags = new Map<string, string>();
    const fields = new Map<string, Field>();
    for (const { label, read } of layout.tags) if (read(cells) !== "") tags.set(label, read(cells));
    for (const { column, name, text, key } of valueCells(layout, cells)) {
      const datatype = column.datatype ?? guesses.datatypeOf(key);
      if (name === "") throw new FixtureFault("the row has a value, but names no field");
      if (!column.datatype && datatype === "string" && column !== pair?.value) tags.set(name, text);
      else fields.set(name, readField(name, text, { datatype, format: column.format }, marks));
      if (!column.datatype && datatype === "long") assume("integers", () => assumedInteger(name, line));
    }
    if (fields.size === 0) return undefined;
    const sharedTags = share(tags);
    for (const name of fields.keys()) checkName("field", name);
    return {
      time: time ? readTime(required("time", time.read(cells).trim())) : settings.now,
      measurement: required("measurement", measurement?.read(cells) ?? settings.measurement),
      tags: sharedTags,
      fields,
    };
  };
}

/** Gives one map for all rows with the same tags, so that later steps can tell a series by its identity. */
function tagSharer(): (tags: Point["tags"]) => Point["tags"] {
  const known = new Map<string, Point["tags"]>();
  return (tags) => {
    let key = "";
    for (const name of tags.keys()) key += `${name.length}:${name}${tags.get(name)?.length}:${tags.get(name)}`;
    const shared = known.get(key);
    if (shared) return shared;
    for (const name of tags.keys()) checkName("tag", name);
    known.set(key, tags);
    return tags;
  };
}

function required(part: string, text: string): string {
  if (text === "") throw new FixtureFault(`the row has no ${part}`, "fill it in, or remove the row");
  return text;
}

function statedZone({ block }: Layout): LocalZone | undefined {
  const annotation = block.annotations.findLast(({ name }) => name === "timezone");
  return annotation && onLine(annotation.line, () => readZone(annotation.cells.join("").trim()));
}

function assumedInteger(name: string, line: number): FixtureFault {
  const message = `the export states no types, so fields with only whole numbers, such as ${shown(name)}, are read as int`;
  return new FixtureFault(
    message,
    "they may be float or uint in your bucket; export with the #datatype annotation",
    line,
  );
}
