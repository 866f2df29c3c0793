import type { CallContext } from "../../interpreter/callContext.js";
import { formatCell } from "../../tables/cell.js";
import { Column } from "../../tables/column.js";
import { allocate, type ColumnData, scatterData } from "../../tables/columnData.js";
import { concatTables } from "../../tables/concatTables.js";
import type { GroupKey } from "../../tables/groupKey.js";
import { type Numbering, numberRows } from "../../tables/numberRows.js";
import { groupRows } from "../../tables/splitByKey.js";
import { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";
import { quote } from "../../values/quote.js";
import { formatTimeFully } from "../../values/time.js";

/** One input table, in the parts that `pivot` treats differently. */
export interface PivotInput {
  /** The key of the table that its cells go to. */
  readonly key: GroupKey;
  /** The row key, and what is left of the group key. */
  readonly kept: readonly Column[];
  readonly rowKey: Table;
  readonly columnKey: readonly Column[];
  readonly value: Column;
}

export function readPivotInput(
  table: Table,
  rowKey: readonly string[],
  columnKey: readonly string[],
  valueColumn: string,
): PivotInput {
  const find = (label: string, role: string): Column => {
    const column = table.column(label);
    if (!column) throw new FluxError(`specified ${role} does not exist in table: ${label}`);
    return column;
  };
  const rowColumns = [...new Set(rowKey)].map((label) => find(label, "row key column"));
  const value = find(valueColumn, "value column");
  const kept = table
    .selectColumns(
      ({ label, grouped }) =>
        label !== valueColumn && !columnKey.includes(label) && (grouped || rowKey.includes(label)),
    )
    .withKeyOrder();
  const columnColumns = columnKey.map((label) => find(label, "column").ungrouped());
  if (columnKey.includes(valueColumn)) throw new FluxError(`specified column does not exist in table: ${valueColumn}`);
  return {
    key: kept.key,
    kept: kept.columns,
    rowKey: new Table(
      rowColumns.map((column) => column.ungrouped()),
      table.length,
    ),
    columnKey: columnColumns,
    value,
  };
}

interface NewColumn {
  readonly source: Column;
  readonly data: ColumnData;
  readonly valid: Uint8Array;
}

/** Makes the table for inputs that share a key. Rows and columns come in order of first appearance; a cell's last value wins. */
export function pivotTables(inputs: readonly PivotInput[], context: CallContext): Table {
  const rowKeys = concatTables(inputs.map((input) => input.rowKey));
  const { ids, count, firstRows } = numberRowKeys(rowKeys);
  const kept = new Table(
    inputs[0].kept.map((column) =>
      (column.grouped ? column : (rowKeys.column(column.label) ?? column)).take(firstRows),
    ),
    count,
  );
  const added = new Map<string, NewColumn>();
  let offset = 0;
  for (const { columnKey, value } of inputs) {
    const [cells, present] = [value.values(), value.validity()];
    const targets = ids.subarray(offset, offset + value.length);
    for (const rows of groupRows(columnKey, value.length)) {
      const label = columnKey.map((column) => cellText(column, rows[0])).join("_");
      let column = added.get(label);
      if (!column) {
        if (kept.column(label)) throw labelClash(label);
        // Each gap costs as much memory as a row, and there can be as many as the square of the rows.
        context.limit("rows", (added.size + 1) * count - rowKeys.length);
        column = { source: value, data: allocate(value.type, count), valid: new Uint8Array(count) };
        added.set(label, column);
      }
      if (column.source.type !== value.type)
        throw new FluxError(`column ${label}:${column.source.type} is not of type ${value.type}`);
      scatterData(cells, column.data, rows, targets);
      markPresent(present, column.valid, rows, targets);
    }
    offset += value.length;
  }
  const columns = Array.from(added, ([label, { source, data, valid }]) =>
    Column.fromData(label, source.type, data, valid.includes(0) ? valid : undefined),
  );
  return new Table([...kept.columns, ...columns], count);
}

function markPresent(present: Uint8Array | undefined, valid: Uint8Array, rows: Int32Array, places: Int32Array): void {
  for (let i = 0; i < rows.length; i++) valid[places[rows[i]]] = present ? present[rows[i]] : 1;
}

/** The reference tells rows apart by their cells' texts run together, so "ab", "c" and "a", "bc" are one row. */
function numberRowKeys({ columns, length }: Table): Numbering {
  const exact = numberRows(columns, length);
  if (columns.filter(({ isConstant, type }) => !isConstant && type !== "time").length < 2) return exact;
  const texts = Array.from(exact.firstRows, (row) => columns.map((column) => cellText(column, row)).join(""));
  const { ids, count, firstRows } = numberRows([Column.fromData("", "string", texts)], texts.length);
  return { ids: exact.ids.map((id) => ids[id]), count, firstRows: firstRows.map((id) => exact.firstRows[id]) };
}

/** A cell as part of a new column's label. */
function cellText(column: Column, row: number): string {
  const cell = column.at(row);
  if (cell === null) return "null";
  if (column.type === "time") return formatTimeFully(cell as bigint);
  if (typeof cell !== "number" || !Number.isFinite(cell)) return formatCell(column.type, cell);
  const [digits, exponent] = cell.toExponential().split("e");
  return `${Object.is(cell, -0) ? "-" : ""}${digits}E${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

function labelClash(label: string): FluxError {
  const name = quote(label);
  return new FluxError(
    `value ${name} appears in a column key column, but a column named ${name} already exists; consider renaming ${name} to something else before pivoting`,
  );
}
