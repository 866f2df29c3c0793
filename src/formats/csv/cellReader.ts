import type { Cell } from "../../tables/cell.js";
import { Column } from "../../tables/column.js";
import type { ColumnData } from "../../tables/columnData.js";
import type { ColumnSchema } from "./readSchema.js";

/**
 * Collects one column of all the tables under a header, so that they share one array. Rows are
 * numbered through those tables, and a row may be written again until its table is cut off.
 */
export abstract class CellReader {
  private nullRows: number[] = [];

  constructor(readonly schema: ColumnSchema) {}

  /**
   * The fast path: stores the plainly written cell that starts at `start`, and gives the offset at
   * which it stopped, or `Offset.Declined`. The caller checks that the cell ends there. `view` shows the same bytes.
   */
  abstract scan(bytes: Buffer, start: number, row: number, view: DataView): number;

  /** Makes room for so many rows in all. */
  abstract reserve(rows: number): void;

  protected abstract store(row: number, cell: Cell): void;

  protected abstract slice(start: number, end: number): ColumnData;

  set(row: number, cell: Cell): void {
    if (cell === null) this.nullRows.push(row);
    this.store(row, cell);
  }

  /** Takes back the last row, which turned out to need the general parser or to belong to another table. */
  forget(row: number): void {
    if (this.nullRows.at(-1) === row) this.nullRows.pop();
  }

  /** The rows from `start` up to `end`, which are all that came since the last cut. */
  cut(start: number, end: number): Column {
    let valid: Uint8Array | undefined;
    if (this.nullRows.length > 0) {
      valid = new Uint8Array(end - start).fill(1);
      for (const row of this.nullRows) valid[row - start] = 0;
      this.nullRows = [];
    }
    return Column.fromData(this.schema.label, this.schema.type, this.slice(start, end), valid);
  }
}
