import type { Cell, ColumnType } from "./cell.js";
import { Column } from "./column.js";
import { allocate, copyData, type DataTypes } from "./columnData.js";

/** Finding one cell among the parts costs about as much as copying so many. */
const COPIES_FOR_A_SEARCH = 64;

/** Columns of one type, one after another, under the label of the first. */
export function joinColumns<Type extends ColumnType>(parts: readonly Column<Type>[]): Column<Type> {
  const [{ label, type }] = parts;
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const data = allocate(type, length);
  let valid: Uint8Array | undefined;
  let offset = 0;
  for (const part of parts) {
    if (!part.isConstant) copyData(part.values(), data, offset);
    else if (!part.isNull(0)) (data as unknown[]).fill(part.at(0), offset, offset + part.length);
    if (part.mayHaveNulls) {
      valid ??= new Uint8Array(length).fill(1);
      valid.set(part.validity() ?? [], offset);
    }
    offset += part.length;
  }
  return Column.fromData(label, type, data, valid);
}

/**
 * What `joinColumns` gives, but copied only once much of it is read. After `group()`, most columns of a large
 * table never are: an aggregate drops them, and `top` or `limit` takes a few of their cells.
 */
export class JoinedColumn<Type extends ColumnType> extends Column<Type> {
  private joined: Column<Type> | undefined;
  private searchesLeft: number;
  /** The first row of each part. */
  private readonly starts: number[] = [];

  constructor(
    private parts: readonly Column<Type>[],
    length: number,
  ) {
    super(parts[0].label, parts[0].type, length, false, undefined, undefined, null);
    this.searchesLeft = length / COPIES_FOR_A_SEARCH;
    let start = 0;
    for (const part of parts) {
      this.starts.push(start);
      start += part.length;
    }
  }

  override get isConstant(): boolean {
    return false;
  }

  override get mayHaveNulls(): boolean {
    return this.joined?.mayHaveNulls ?? this.parts.some((part) => part.mayHaveNulls);
  }

  override at(row: number): Cell<Type> {
    if (this.joined !== undefined) return this.joined.at(row);
    if (--this.searchesLeft < 0) return this.whole().at(row);
    const { parts, starts } = this;
    let low = 0;
    for (let high = parts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= row) low = middle;
      else high = middle - 1;
    }
    return parts[low].at(row - starts[low]);
  }

  override isNull(row: number): boolean {
    return this.joined === undefined ? this.at(row) === null : this.joined.isNull(row);
  }

  override values(): DataTypes[Type] {
    return this.whole().values();
  }

  override validity(): Uint8Array | undefined {
    return this.whole().validity();
  }

  override renamed(label: string): Column<Type> {
    return this.whole().renamed(label);
  }

  override slice(start: number, end: number): Column<Type> {
    return this.whole().slice(start, end);
  }

  override take(rows: ArrayLike<number>): Column<Type> {
    if (this.joined !== undefined || rows.length > this.searchesLeft) return this.whole().take(rows);
    const cells = Array.from(rows, (row) => (row < 0 ? null : this.at(row)));
    return Column.fromCells(this.label, this.type, cells);
  }

  private whole(): Column<Type> {
    this.joined ??= joinColumns(this.parts);
    this.parts = [];
    return this.joined;
  }
}
