import { define } from "../../../interpreter/define.js";
import { Column } from "../../../tables/column.js";
import { FluxRecord } from "../../../values/record.js";
import { addColumns } from "../../shared/addColumns.js";
import { duplicate } from "../../universe/duplicate.js";
import { group } from "../../universe/group.js";
import { pivot } from "../../universe/pivot.js";
import { rename } from "../../universe/rename.js";
import { group as extendGroup } from "../group.js";
import { CELL_COLUMN, cellColumn, cellLevel } from "./rows.js";

/** The reference fills this column and then renames it, which decides where the new one stands. */
const SCRATCH_COLUMN = "_s2_cell_id_xxx";

export const toRows = define({
  signature: "(<-tables: stream[A]) => stream[B] where A: Record, B: Record",
  summary: "Turns fields into columns, so that each row has its `lat` and `lon`.",
  call: ({ tables }, context) =>
    context.call(pivot, { tables, rowKey: ["_time"], columnKey: ["_field"], valueColumn: "_value" }),
});

export const shapeData = define({
  signature:
    "(latField: A, level: int, lonField: B, <-tables: stream[{C with _field: string}]) => stream[{D with lat: float, lon: float, s2_cell_id: string}] where A: Equatable, B: Equatable",
  summary: "Turns two fields into `lat` and `lon` columns, and groups the rows by their S2 cell.",
  call({ tables, latField, lonField, level }, context) {
    const renamed = addColumns(context, tables, (table) => {
      const fields = table.column("_field");
      if (!fields?.is("string")) return [];
      const names = fields.cells().map((field) => (field === latField ? "lat" : field === lonField ? "lon" : field));
      return [Column.fromCells("_field", "string", names)];
    });
    const rows = context.pipe(toRows, { tables: renamed });
    const located = addColumns(context, rows, (table) => [cellColumn(table, CELL_COLUMN, level, context)]);
    return context.call(extendGroup, { tables: located, columns: [CELL_COLUMN], mode: "extend" });
  },
});

export const groupByArea = define({
  signature:
    "(level: int, newColumn: string, ?s2cellIDLevel: int, <-tables: stream[{A with lat: float, lon: float, s2_cell_id: string}]) => stream[B] where B: Record",
  summary: "Groups rows by their S2 cell of a level, whose token goes in a new column.",
  call({ tables, level, newColumn, s2cellIDLevel = -1n }, context) {
    const located =
      level === cellLevel(s2cellIDLevel, tables, context)
        ? context.pipe(duplicate, { tables, column: CELL_COLUMN, as: newColumn })
        : context.pipe(rename, {
            tables: addColumns(context, tables, (table) => [cellColumn(table, SCRATCH_COLUMN, level, context)]),
            columns: FluxRecord.of({ [SCRATCH_COLUMN]: newColumn }),
          });
    return context.call(group, { tables: located, columns: [newColumn] });
  },
});
