import { safeJson } from "../base/visibleText.js";
import { formatCell } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import type { Result, Table } from "../tables/table.js";

/** Results as one JSON document, some lines at a time. What a JSON number cannot hold exactly is a string, as in CSV. */
export function* formatResultsAsJson(results: readonly Result[]): Generator<string> {
  yield `{\n  "version": 1,\n  "results": [${results.length === 0 ? "]" : ""}`;
  for (const [place, { name, tables }] of results.entries()) {
    yield `    {\n      "name": ${safeJson(name)},\n      "tables": [${tables.length === 0 ? "]" : ""}`;
    for (const [index, table] of tables.entries()) {
      yield `        ${safeJson(encodeTable(table), 2).replaceAll("\n", "\n        ")}${index < tables.length - 1 ? "," : "\n      ]"}`;
    }
    yield place < results.length - 1 ? "    }," : "    }\n  ]";
  }
  yield "}";
}

function encodeTable(table: Table): object {
  const record = (columns: readonly Column[], row: number): object =>
    Object.fromEntries(columns.map((column) => [column.label, encodeCell(column, row)]));
  return {
    key: record(table.key.columns, 0),
    columns: table.columns.map(({ label, type }) => ({ label, type })),
    rows: Array.from({ length: table.length }, (_, row) => record(table.columns, row)),
  };
}

function encodeCell(column: Column, row: number): unknown {
  const cell = column.at(row);
  if (typeof cell !== "bigint" && typeof cell !== "number") return cell;
  const fits = typeof cell === "number" ? Number.isFinite(cell) : Number.isSafeInteger(Number(cell));
  return fits && column.type !== "time" ? Number(cell) : formatCell(column.type, cell);
}
