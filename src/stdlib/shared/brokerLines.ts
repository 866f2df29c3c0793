import { formatPointKeepingTagOrder } from "../../formats/formatPoint.js";
import type { Field } from "../../formats/point.js";
import type { Column } from "../../tables/column.js";
import type { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";
import { MAX_INT } from "../../values/integer.js";

/** Which columns make up the points that MQTT and Kafka are sent. */
export interface PointLayout {
  /** The measurement of every point, in place of a column's. */
  readonly name?: string;
  readonly nameColumn?: string;
  readonly timeColumn?: string;
  readonly tagColumns?: readonly string[];
  readonly valueColumns?: readonly string[];
}

/** A line of line protocol for each row. Tags keep the order of the columns, and a null is its type's zero. */
export function brokerLines(table: Table, layout: PointLayout): string[] {
  const { name, nameColumn = "_measurement", timeColumn = "_time", tagColumns = [], valueColumns = [] } = layout;
  const times = table.column(timeColumn);
  if (!times) throw new FluxError("could not get time column", "failedPrecondition");
  if (!times.is("time")) throw new FluxError(`invalid type for time column: ${times.type}`, "failedPrecondition");
  const names = name ? undefined : table.column(nameColumn);
  const others = table.columns.filter((column) => column !== times && column !== names);
  const tags = others.filter(({ label }) => tagColumns.includes(label));
  const wanted = valueColumns.length > 0 ? valueColumns : ["_value"];
  const fields = others.filter((column) => wanted.includes(column.label) && !tags.includes(column));

  return Array.from({ length: table.length }, (_, row) => {
    const point = {
      measurement: name || (names ? textAt(names, row, "measurement") : ""),
      tags: new Map(
        tags.map((column) => [column.label, textAt(column, row, "tag")] as const).filter(([, text]) => text),
      ),
      fields: new Map(fields.flatMap((column) => fieldAt(column, row))),
      time: times.at(row) ?? 0n,
    };
    if (point.measurement === "")
      throw new FluxError("invalid name", "unknown", `give a name, or a column ${nameColumn}`);
    if (point.fields.size === 0) throw new FluxError("no serializable fields", "unknown");
    return formatPointKeepingTagOrder(point);
  });
}

function textAt(column: Column, row: number, role: string): string {
  if (column.is("string")) return column.at(row) ?? "";
  throw new FluxError(`invalid type for ${role} column: ${column.type}`, "failedPrecondition");
}

/** Line protocol has no NaN or infinity, and the reference writes no unsigned integers. */
function fieldAt(column: Column, row: number): [string, Field][] {
  const { label } = column;
  if (column.is("string")) return [[label, { type: "string", value: column.at(row) ?? "" }]];
  if (column.is("bool")) return [[label, { type: "bool", value: column.at(row) ?? false }]];
  if (column.is("float")) {
    const value = column.at(row) ?? 0;
    return Number.isFinite(value) ? [[label, { type: "float", value }]] : [];
  }
  if (!column.is("int", "uint")) throw new FluxError("invalid value type: values.Time", "unknown");
  const value = column.at(row) ?? 0n;
  return [[label, { type: "int", value: value > MAX_INT ? MAX_INT : value }]];
}
