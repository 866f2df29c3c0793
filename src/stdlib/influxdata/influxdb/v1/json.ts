import { type Json, parseJson } from "../../../../formats/json/parseJson.js";
import { define } from "../../../../interpreter/define.js";
import { type Cell, type ColumnType, valueToCell } from "../../../../tables/cell.js";
import { Column } from "../../../../tables/column.js";
import { Table } from "../../../../tables/table.js";
import { compareByName } from "../../../../values/compareStrings.js";
import { FluxError } from "../../../../values/fluxError.js";
import { natureOf } from "../../../../values/nature.js";
import { parseTime } from "../../../../values/time.js";
import { fromUtf8 } from "../../../../values/utf8.js";
import { warnOfFileSystem } from "../../../shared/noFileSystem.js";

export const json = define({
  signature: "(?file: string, ?json: string) => stream[A] where A: Record",
  summary: "Reads the first result of an InfluxDB 1.x query from its JSON, a table for each field of each series.",
  reaches: { file: "json" },
  call({ json: text = "", file = "" }, context) {
    if (text === "" && file === "") throw new FluxError("must provide json raw text or filename");
    if (text !== "" && file !== "") throw new FluxError("must provide exactly one of the parameters json or file");
    return context.source(() => {
      warnOfFileSystem(context, "it needs one even for text; use csv.from(csv: …) or experimental/json");
      const response = parseJson(
        file === "" ? text : fromUtf8(context.host.openFile(file, context.site.source).read()),
      );
      const [result] = listOf(memberOf(response, "results"));
      if (result === undefined) throw new FluxError("the JSON has no results");
      return listOf(memberOf(result, "series")).flatMap(seriesTables);
    });
  },
});

function seriesTables(series: Json): Table[] {
  const [name, tags] = [memberOf(series, "name"), memberOf(series, "tags")];
  const key = [...(tags instanceof Map ? tags : [])].sort(compareByName);
  if (name) key.unshift(["_measurement", name]);
  const labels = listOf(memberOf(series, "columns"));
  const timeIndex = labels.indexOf("time");

  return labels.flatMap((field, index) => {
    const rows = listOf(memberOf(series, "values"))
      .map(listOf)
      .filter((row) => (row[index] ?? null) !== null);
    if (index === timeIndex || rows.length === 0) return [];
    const times =
      timeIndex < 0
        ? []
        : [
            Column.fromCells(
              "_time",
              "time",
              rows.map((row) => timeOf(row[timeIndex])),
            ),
          ];
    const keyColumns = [...key, ["_field", field]].map(([label, value]) =>
      Column.key(String(label), "string", String(value ?? ""), rows.length),
    );
    return [new Table([...times, ...keyColumns, valueColumn(rows.map((row) => row[index]))])];
  });
}

function valueColumn(values: readonly Json[]): Column {
  const scalars = values.map((value) => {
    if (typeof value === "object") throw new FluxError("a value of a series must be a number, a string or a boolean");
    return value;
  });
  const type = natureOf(scalars[0]) as ColumnType;
  const cells = scalars.map((value): Cell => {
    const cell = valueToCell(type, value);
    if (cell === undefined) throw new FluxError(`column _value:${type} is not of type ${natureOf(value)}`, "internal");
    return cell;
  });
  return Column.fromCells("_value", type, cells);
}

function timeOf(text: Json | undefined): bigint {
  const time = typeof text === "string" && text.includes("T") ? parseTime(text) : undefined;
  if (time === undefined) throw new FluxError(`the time ${JSON.stringify(text ?? null)} is not in RFC 3339 form`);
  return time;
}

function memberOf(object: Json, key: string): Json | undefined {
  return object instanceof Map ? object.get(key) : undefined;
}

function listOf(value: Json | undefined): Json[] {
  return Array.isArray(value) ? value : [];
}
