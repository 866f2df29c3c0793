import type { ChangedRow, PlainRow, TableDifference } from "../../compare/difference.js";
import { contrast } from "./contrast.js";
import { clip, widest } from "./layout.js";
import { showCell, showLabel, showTypes } from "./showCell.js";
import type { Style } from "./style.js";

export interface GridCell {
  readonly text: string;
  /** The two sides, in a cell that changed. */
  readonly change?: readonly [want: string, got: string];
}

/** One column of a table's difference as text, with a cell for each row that is drawn. */
export interface GridColumn {
  readonly label: string;
  readonly heading: string;
  readonly cells: readonly GridCell[];
  readonly width: number;
  /** Whether its type or one of these cells changed. */
  readonly differs: boolean;
  /** The text of its cells, if they are all the same. */
  readonly constant?: string;
}

const LEAST_CELL_WIDTH = 30;

export function gridColumns(
  { columns, change }: TableDifference,
  rows: readonly (PlainRow | ChangedRow)[],
  style: Style,
): GridColumn[] {
  const limit = style.verbose ? Number.POSITIVE_INFINITY : Math.max(LEAST_CELL_WIDTH, Math.floor(style.width / 3));
  const isPaired = change === "changed";
  return columns.map((column, index) => {
    const cells = rows.map((row): GridCell => {
      const want = showCell(row.cells[index], column.want ?? column.got);
      const changed = row.kind === "changed" ? row.changes.find((cell) => cell.column === index) : undefined;
      if (changed) {
        const sides = contrast(want, showCell(changed.got, column.got), limit);
        return { text: sides.join(" → "), change: sides };
      }
      return { text: clip(row.kind === "extra" ? showCell(row.cells[index], column.got ?? column.want) : want, limit) };
    });
    const label = showLabel(column.label);
    const heading = `${label} (${showTypes(column, isPaired)})`;
    const isConstant = rows.length > 0 && rows.every((row) => row.cells[index] === rows[0].cells[index]);
    return {
      label,
      heading,
      cells,
      width: widest([heading, ...cells.map(({ text }) => text)]),
      differs: (isPaired && column.want !== column.got) || cells.some((cell) => cell.change),
      constant: isConstant ? cells[0].text : undefined,
    };
  });
}
