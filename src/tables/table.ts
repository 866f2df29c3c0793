import { allocating } from "../base/meter.js";
import { FluxRecord, Shape } from "../values/record.js";
import { areRanked, Batches, Carried, keyOf, rankKey } from "./carried.js";
import { type Column, findColumn } from "./column.js";
import type { GroupKey } from "./groupKey.js";

/** Apart from its cells. */
const BYTES_PER_COLUMN = 128;

/** What a table of a few columns and one row takes. Millions of them fill the heap slowly, so they are told ahead. */
export const LEAST_TABLE_BYTES = 600;

/**
 * Immutable columns of one length. Its group key is made of those marked `grouped`.
 * `new Table` makes a fresh one. To derive one from another, use the method that says what survives; see `Carried`.
 */
export class Table {
  #key: GroupKey | undefined;
  #shape: Shape | undefined;
  #carried = Carried.NOTHING;

  constructor(
    readonly columns: readonly Column[],
    readonly length: number = columns[0]?.length ?? 0,
  ) {
    allocating((columns.length + 1) * BYTES_PER_COLUMN);
  }

  get key(): GroupKey {
    this.#key ??= keyOf(this.columns);
    return this.#key;
  }

  /** The key as aggregates give it, which includes any columns that the table does not list. */
  get wholeKey(): GroupKey {
    return this.#carried.wholeKey(this.key);
  }

  /** The columns of `wholeKey` that the table does not list. */
  get unlistedKey(): readonly Column[] {
    return this.#carried.unlistedKey?.columns ?? [];
  }

  /** Whether its key has been given an order of its own, apart from that of the columns. */
  get hasKeyOrder(): boolean {
    return areRanked(this.columns);
  }

  get batches(): Batches {
    return this.#carried.batches;
  }

  /** The shape of its rows as records. */
  get shape(): Shape {
    this.#shape ??= new Shape(this.columns.map((column) => column.label));
    return this.#shape;
  }

  get labels(): readonly string[] {
    return this.shape.labels;
  }

  column(label: string): Column | undefined {
    return findColumn(this.columns, label);
  }

  /** Replaces the column of the same label in its place in the table and the key, or adds it at the end. */
  withColumn(added: Column): Table {
    const index = this.columns.findIndex((column) => column.label === added.label);
    const columns =
      index < 0 ? [...this.columns, added] : this.columns.with(index, added.inPlaceOf(this.columns[index]));
    return Table.derived(columns, this.length, this.#carried.afterAdding(added.label));
  }

  /** Keeps the columns that pass. Dropping a key column changes the key; see `mergeByKey`. */
  selectColumns(keep: (column: Column) => boolean): Table {
    return this.withColumns(this.columns.filter(keep));
  }

  /** Other columns for the same rows, in the same batches. */
  withColumns(columns: readonly Column[]): Table {
    return Table.derived(columns, this.length, this.#carried.afterNewColumns());
  }

  /** The same columns and rows with other cells. Everything survives. */
  withCells(columns: readonly Column[]): Table {
    return Table.derived(columns, this.length, this.#carried);
  }

  /** The same columns with other rows: one batch, under the same key. */
  withRows(columns: readonly Column[], length: number): Table {
    return Table.derived(columns, length, this.#carried.afterNewRows());
  }

  /** Other columns for the same rows, where the reference builds the table anew. Nothing survives. */
  rebuilt(columns: readonly Column[]): Table {
    return new Table(columns, this.length);
  }

  /** Other columns for some of the rows, which are in rising order and stay in their batches. */
  part(columns: readonly Column[], rows: Int32Array): Table {
    return Table.derived(columns, rows.length, this.#carried.afterKeeping(rows).afterNewColumns());
  }

  /** The same table, with its key in the order of these labels. With none, the key follows the table's columns. */
  withKeyOrder(labels: readonly string[] = []): Table {
    const columns = rankKey(this.columns, labels);
    return columns === this.columns ? this : this.withCells(columns);
  }

  /** The same table, with key columns that only `wholeKey` shows. */
  withUnlistedKey(key: readonly Column[]): Table {
    return Table.derived(this.columns, this.length, this.#carried.withUnlistedKey(key));
  }

  /** The same rows in these batches, which must cover them exactly. */
  inBatches(batches: Batches): Table {
    return batches === this.batches ? this : Table.derived(this.columns, this.length, this.#carried.inBatches(batches));
  }

  /** The same rows as one batch. */
  unbatched(): Table {
    return this.inBatches(Batches.ONE);
  }

  /** For a step that passes on no batch without rows. */
  withoutEmptyBatches(): Table {
    return this.inBatches(this.batches.withoutEmpty());
  }

  /** Rows from `start` up to `end`, both clamped to the table. */
  slice(start: number, end: number = this.length): Table {
    const from = Math.min(Math.max(start, 0), this.length);
    const to = Math.min(Math.max(end, from), this.length);
    if (to - from === this.length) return this;
    const columns = this.columns.map((column) => column.slice(from, to));
    return Table.derived(columns, to - from, this.#carried.afterSlicing(from, to));
  }

  /** The given rows, in the given order. A negative row gives nulls outside the key. */
  take(rows: ArrayLike<number>): Table {
    const columns = this.columns.map((column) => column.take(rows));
    return this.withRows(columns, rows.length);
  }

  /** The rows that pass, or the table itself if all do. */
  filterRows(keep: (row: number) => boolean): Table {
    const rows = new Int32Array(this.length);
    let count = 0;
    for (let row = 0; row < this.length; row++) if (keep(row)) rows[count++] = row;
    if (count === 0) return this.slice(0, 0);
    const contiguous = rows[count - 1] - rows[0] === count - 1;
    if (contiguous) return this.slice(rows[0], rows[0] + count);
    const kept = rows.subarray(0, count);
    const columns = this.columns.map((column) => column.take(kept));
    return Table.derived(columns, count, this.#carried.afterKeeping(kept));
  }

  /** One row as a record. Not for loops over many rows. */
  record(row: number): FluxRecord {
    const values = this.columns.map((column) => column.valueAt(row));
    return new FluxRecord(this.shape, values);
  }

  private static derived(columns: readonly Column[], length: number, carried: Carried): Table {
    const table = new Table(columns, length);
    table.#carried = carried;
    return table;
  }
}

/** The tables that a script gives under one name. */
export interface Result {
  readonly name: string;
  readonly tables: readonly Table[];
}
