import type { Column } from "./column.js";
import type { Result } from "./table.js";

const SHORTEST_TIME = "2000-01-01T00:00:00Z".length;

/** About how many bytes results take as CSV. A cell that many rows share costs nothing until it is written. */
export function textSize(results: readonly Result[]): number {
  let size = 0;
  for (const { tables } of results) {
    for (const { columns } of tables) for (const column of columns) size += column.length + cellsSize(column);
  }
  return size;
}

function cellsSize(column: Column): number {
  const { type, length } = column;
  if (!column.is("string")) return length * (type === "time" ? SHORTEST_TIME : 4);
  if (column.isConstant) return length * (column.at(0)?.length ?? 0);
  let size = 0;
  for (const cell of column.values()) size += cell.length;
  return size;
}
