import { compareCells } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import type { TablePair } from "./tablePair.js";

/** Whether the tables hold the same rows, in any order. */
export function sameRows(pair: TablePair): boolean {
  if (!pair.hasOneShape) return false;
  const moved: number[] = [];
  for (let row = 0; row < pair.wantLength; row++) if (!pair.rowsAgree(row, row)) moved.push(row);
  // Sorting is slow, and one row with no partner, as is usual, settles it.
  if (moved.length > 0 && !moved.some((row) => pair.rowsAgree(moved[0], row))) return false;

  // Floats rank last, so that those that agree within the tolerance seldom decide the order.
  const columns = pair.shared.toSorted((left, right) => Number(left.want.is("float")) - Number(right.want.is("float")));
  const wantRows = moved.toSorted(byCells(columns.map(({ want }) => want)));
  const gotRows = moved.toSorted(byCells(columns.map(({ got }) => got)));
  return wantRows.every((row, index) => pair.rowsAgree(row, gotRows[index]));
}

function byCells(columns: readonly Column[]): (left: number, right: number) => number {
  return (leftRow, rightRow) => {
    for (const column of columns) {
      const left = column.at(leftRow);
      const right = column.at(rightRow);
      const order = Number(Number.isNaN(left)) - Number(Number.isNaN(right)) || compareCells(left, right);
      if (order !== 0) return order;
    }
    return 0;
  };
}
