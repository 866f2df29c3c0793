import { compareStrings } from "../values/compareStrings.js";
import type { Value } from "../values/value.js";
import { type Cell, type ColumnType, cellToValue } from "./cell.js";
import { allocate, type DataTypes, gatherData, type Slots, sliceData } from "./columnData.js";

/** For each label, the columns of keys that were made last: by length, and in the key or out of it. */
const latestKeys = new Map<string, (Column | undefined)[]>();
const SLOTS_PER_LABEL = 32;
const MOST_LABELS = 256;

/**
 * An immutable, labelled column. It is either an array with a validity mask, or one constant cell.
 * A column of the group key is always a constant, and keeps its cell even when it has no rows.
 */
export class Column<Type extends ColumnType = ColumnType> {
  protected constructor(
    readonly label: string,
    readonly type: Type,
    readonly length: number,
    readonly grouped: boolean,
    private readonly data: DataTypes[Type] | undefined,
    /** 1 where a cell is present. Undefined if all are. */
    private readonly valid: Uint8Array | undefined,
    private readonly constant: Cell<Type>,
    /** See `keyOverCells`. */
    private readonly cellsBehind?: Column<Type>,
    /** Its place in the group key, for `keyOf`. Outside this folder, use `Table.withKeyOrder` and `inPlaceOf`. */
    readonly keyRank = 0,
  ) {}

  /** Takes over the arrays. `valid` holds 1 for each cell that is present; leave it out if all are. */
  static fromData<Type extends ColumnType>(
    label: string,
    type: Type,
    data: DataTypes[Type],
    valid?: Uint8Array,
  ): Column<Type> {
    return new Column<Type>(label, type, data.length, false, data, valid, null);
  }

  static fromCells<Type extends ColumnType>(label: string, type: Type, cells: ArrayLike<Cell<Type>>): Column<Type> {
    if (cells.length === 1) return Column.repeat(label, type, cells[0], 1);
    const data = allocate(type, cells.length);
    let valid: Uint8Array | undefined;
    for (let row = 0; row < cells.length; row++) {
      if (cells[row] === null) {
        valid ??= new Uint8Array(cells.length).fill(1);
        valid[row] = 0;
      } else (data as Slots)[row] = cells[row];
    }
    return Column.fromData(label, type, data, valid);
  }

  /** One cell on every row, outside the group key. */
  static repeat<Type extends ColumnType>(label: string, type: Type, cell: Cell<Type>, length: number): Column<Type> {
    return new Column<Type>(label, type, length, false, undefined, undefined, cell);
  }

  /** A column of the group key. */
  static key<Type extends ColumnType>(label: string, type: Type, cell: Cell<Type>, length: number): Column<Type> {
    return Column.shared(label, type, cell, length, true);
  }

  /** Neighbouring tables agree on most of their keys, and with a few rows each, those columns are most of their size. */
  private static shared<Type extends ColumnType>(
    label: string,
    type: Type,
    cell: Cell<Type>,
    length: number,
    grouped: boolean,
    keyRank = 0,
  ): Column<Type> {
    const slots = slotsOf(label);
    const slot = (2 * length + (grouped ? 1 : 0)) % SLOTS_PER_LABEL;
    const latest = slots[slot];
    const isAlike =
      latest !== undefined && latest.length === length && latest.type === type && latest.keyRank === keyRank;
    if (isAlike && isSameCell(latest.constant, cell)) return latest as Column<Type>;
    const column = new Column<Type>(label, type, length, grouped, undefined, undefined, cell, undefined, keyRank);
    slots[slot] = column;
    return column;
  }

  /**
   * A key column whose rows disagree, as CSV allows. The first cell stands for all while the column is in the key,
   * and the others come back when it leaves.
   */
  static keyOverCells<Type extends ColumnType>(cells: Column<Type>, cell: Cell<Type> = cells.at(0)): Column<Type> {
    return new Column<Type>(cells.label, cells.type, cells.length, true, undefined, undefined, cell, cells);
  }

  /** Whether it is stored as one cell. A column stored as an array may still repeat one value. */
  get isConstant(): boolean {
    return this.data === undefined;
  }

  /** Whether it is a key column whose rows disagree. See `keyOverCells`. */
  get hidesCells(): boolean {
    return this.cellsBehind?.isConstant === false;
  }

  /** False only if no cell is null. */
  get mayHaveNulls(): boolean {
    return this.data === undefined ? this.constant === null : this.valid !== undefined;
  }

  is<Wanted extends ColumnType>(...types: Wanted[]): this is Column<Wanted> {
    return (types as ColumnType[]).includes(this.type);
  }

  /** A constant answers for any row, so `at(0)` is the key's cell in an empty table too. */
  at(row: number): Cell<Type> {
    if (this.data === undefined) return this.constant;
    return this.valid !== undefined && this.valid[row] === 0 ? null : (this.data[row] as Cell<Type>);
  }

  valueAt(row: number): Value {
    return cellToValue(this.type, this.at(row));
  }

  isNull(row: number): boolean {
    return this.data === undefined ? this.constant === null : this.valid !== undefined && this.valid[row] === 0;
  }

  /** The array behind it, for tight loops; never write to it. A constant is spread out anew at each call. */
  values(): DataTypes[Type] {
    if (this.data !== undefined) return this.data;
    const data = allocate(this.type, this.length);
    if (this.constant !== null) (data as unknown[]).fill(this.constant);
    return data;
  }

  /** 1 for each cell that is present, or undefined if all are; never write to it. */
  validity(): Uint8Array | undefined {
    return this.data === undefined && this.constant === null ? new Uint8Array(this.length) : this.valid;
  }

  cells(): Cell<Type>[] {
    const cells: Cell<Type>[] = [];
    for (let row = 0; row < this.length; row++) cells.push(this.at(row));
    return cells;
  }

  renamed(label: string): Column<Type> {
    return new Column<Type>(
      label,
      this.type,
      this.length,
      this.grouped,
      this.data,
      this.valid,
      this.constant,
      this.cellsBehind?.renamed(label),
    );
  }

  /** The same cells, outside the group key. */
  ungrouped(): Column<Type> {
    return this.grouped
      ? (this.cellsBehind ?? Column.shared(this.label, this.type, this.constant, this.length, false))
      : this;
  }

  /** The cell of one row, as a key column of the given length. */
  asKey(row = 0, length = this.length): Column<Type> {
    return Column.key(this.label, this.type, this.isConstant || row < this.length ? this.at(row) : null, length);
  }

  /** As the replacement of another column: if it is in the key, it takes that one's place there. */
  inPlaceOf(replaced: Column): Column<Type> {
    return this.grouped ? this.ranked(replaced.keyRank) : this;
  }

  /** A key column at another place in the key. */
  ranked(keyRank: number): Column<Type> {
    if (keyRank === this.keyRank) return this;
    const { label, type, length, constant, cellsBehind } = this;
    return new Column<Type>(label, type, length, true, undefined, undefined, constant, cellsBehind, keyRank);
  }

  slice(start: number, end: number): Column<Type> {
    if (this.cellsBehind) return Column.keyOverCells(this.cellsBehind.slice(start, end), this.constant);
    if (this.data === undefined) return this.resized(end - start);
    return Column.fromData(this.label, this.type, sliceData(this.data, start, end), this.valid?.subarray(start, end));
  }

  /** The given rows, in the given order. A negative row gives null, except in a key column. */
  take(rows: ArrayLike<number>): Column<Type> {
    if (this.cellsBehind) return Column.keyOverCells(this.cellsBehind.take(rows), this.constant);
    if (this.grouped) return this.resized(rows.length);
    const valid = this.validityOf(rows);
    if (this.data === undefined) {
      const constant = this.resized(rows.length);
      const intact = valid === undefined || this.constant === null;
      return intact
        ? constant
        : Column.fromCells(
            this.label,
            this.type,
            Array.from(valid, (bit) => (bit ? this.constant : null)),
          );
    }
    const data = allocate(this.type, rows.length);
    gatherData(this.data, data, rows);
    return Column.fromData(this.label, this.type, data, valid);
  }

  /** A constant column with another number of rows. */
  resized(length: number): Column<Type> {
    if (length === this.length) return this;
    const { label, type, grouped, constant, keyRank } = this;
    return grouped
      ? Column.shared(label, type, constant, length, true, keyRank)
      : Column.repeat(label, type, constant, length);
  }

  private validityOf(rows: ArrayLike<number>): Uint8Array | undefined {
    const own = this.valid;
    let valid: Uint8Array | undefined;
    for (let i = 0; i < rows.length; i++) {
      if (rows[i] < 0 || (own !== undefined && own[rows[i]] === 0)) {
        valid ??= new Uint8Array(rows.length).fill(1);
        valid[i] = 0;
      }
    }
    return valid;
  }
}

function slotsOf(label: string): (Column | undefined)[] {
  const known = latestKeys.get(label);
  if (known) return known;
  if (latestKeys.size === MOST_LABELS) latestKeys.clear();
  const slots = new Array<Column | undefined>(SLOTS_PER_LABEL).fill(undefined);
  latestKeys.set(label, slots);
  return slots;
}

/** Zeros and NaNs have signs and bits that show, so no float is the same as another. */
function isSameCell(left: Cell, right: Cell): boolean {
  return typeof left !== "number" && left === right;
}

export function findColumn(columns: readonly Column[], label: string): Column | undefined {
  for (let index = 0; index < columns.length; index++) if (columns[index].label === label) return columns[index];
  return undefined;
}

/** The order in which the reference's `map` and `join` give columns. */
export function sortByLabel(columns: readonly Column[]): Column[] {
  return columns.toSorted((left, right) => compareStrings(left.label, right.label));
}
