// What a table carries beside its cells, because the reference's executor lets it show in answers. A fresh table
// carries nothing. Each of `Table`'s ways to derive a table applies one of the rules here.
// The order of the key rides on the key's columns instead, so that it follows them into fresh tables: see `keyOf`.
import type { Column } from "./column.js";
import { GroupKey } from "./groupKey.js";

/** The most rows in a batch that storage or a sort gives. */
export const BATCH_ROWS = 1000;

/** The runs of rows in which the reference holds a table. Sums, ties in a sort and a few functions depend on them. */
export class Batches {
  static readonly ONE = new Batches([]);
  /** For a table with no rows whose source hands on a batch all the same. */
  static readonly ONE_EMPTY = new Batches([0]);

  private constructor(
    /** The row before which each stops. Two are equal where a batch is empty. With none, the table is one batch. */
    private readonly stops: readonly number[],
    /** Each one's place in the table that it first belonged to, if that is not its place here. */
    private readonly numbers?: readonly number[],
  ) {}

  /** Batches that stop before each of these rows, in order. The last is the table's length. */
  static endingAt(stops: readonly number[]): Batches {
    return stops.length < 2 ? Batches.ONE : new Batches(stops);
  }

  /** Each stretch of rows, given by where it stops, cut into full batches and a rest. */
  static filling(stretches: readonly number[], size = BATCH_ROWS): Batches {
    const stops: number[] = [];
    for (const end of stretches) {
      for (let row = stops.at(-1) ?? 0; row < end; row += size) stops.push(Math.min(row + size, end));
    }
    return Batches.endingAt(stops);
  }

  /** Those of tables laid end to end: each keeps its own, and none spans two tables. */
  static ofMerged(parts: readonly { readonly batches: Batches; readonly length: number }[]): Batches {
    const stops: number[] = [];
    for (const { batches, length } of parts) {
      const start = stops.at(-1) ?? 0;
      if (length > 0) for (const stop of batches.allEnds(length)) stops.push(start + stop);
    }
    return Batches.endingAt(stops);
  }

  /** Whether the rows lie in more than one batch. */
  get areSeveral(): boolean {
    const length = this.stops.at(-1) ?? 0;
    return this.stops.some((stop) => stop > 0 && stop < length);
  }

  /** The row at which the last batch begins. It is the table's length if that batch is empty. */
  get lastStart(): number {
    return this.stops.at(-2) ?? 0;
  }

  /** Orders the parts of one table by the batch in which each begins. */
  compareStart(other: Batches): number {
    return this.numberOf(0) - other.numberOf(0);
  }

  beginsAt(row: number): boolean {
    return row === 0 || this.stops[this.indexOf(row) - 1] === row;
  }

  /** Where each batch of the rows from `start` up to `end` stops, leaving out empty ones. No rows are one batch. */
  ends(start: number, end: number): number[] {
    const { stops } = this;
    const ends: number[] = [];
    for (let index = this.indexOf(start); stops[index] < end; index++) {
      if (stops[index] !== ends.at(-1)) ends.push(stops[index]);
    }
    ends.push(end);
    return ends;
  }

  /** Where each batch of the whole table stops, even an empty one. */
  allEnds(length: number): readonly number[] {
    return this.stops.length > 0 ? this.stops : [length];
  }

  slice(start: number, end: number): Batches {
    if (this.stops.length === 0) return this;
    const stops = this.ends(start, end);
    const numbers = stops.map((stop) => this.numberOf(this.indexOf(stop - 1)));
    return new Batches(
      stops.map((stop) => stop - start),
      numbers,
    );
  }

  /** As `slice`, for a step that passes on a batch for each that it gets, even with no row left in it. */
  clamp(start: number, end: number): Batches {
    if (this.stops.length === 0) return this;
    return new Batches(
      this.stops.map((stop) => Math.min(Math.max(stop, start), end) - start),
      this.numbers,
    );
  }

  /** Those of some of the rows, in rising order. */
  keep(rows: Int32Array): Batches {
    if (this.stops.length === 0) return this;
    const [stops, numbers]: number[][] = [[], []];
    for (let kept = 0; kept < rows.length; ) {
      const index = this.indexOf(rows[kept++]);
      while (kept < rows.length && rows[kept] < this.stops[index]) kept++;
      stops.push(kept);
      numbers.push(this.numberOf(index));
    }
    return new Batches(stops, numbers);
  }

  withoutEmpty(): Batches {
    const hasEmpty = this.stops.some((stop, index) => stop === (this.stops[index - 1] ?? 0));
    return hasEmpty ? this.slice(0, this.stops[this.stops.length - 1]) : this;
  }

  private numberOf(index: number): number {
    return this.numbers?.[index] ?? index;
  }

  /** The batch that holds a row. */
  private indexOf(row: number): number {
    let [low, high] = [0, this.stops.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.stops[middle] <= row) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Immutable, and shared wherever a rule changes nothing, so a table with nothing to carry costs no allocation. */
export class Carried {
  static readonly NOTHING = new Carried(Batches.ONE, undefined);

  private constructor(
    readonly batches: Batches,
    /** Columns that are in the group key but not in the table, as the bounds of `generate.from` are. */
    readonly unlistedKey: GroupKey | undefined,
  ) {}

  inBatches(batches: Batches): Carried {
    return this.with(batches, this.unlistedKey);
  }

  withUnlistedKey(columns: readonly Column[]): Carried {
    return this.with(this.batches, new GroupKey(columns));
  }

  /** A stretch of the rows keeps everything. */
  afterSlicing(start: number, end: number): Carried {
    return this.inBatches(this.batches.slice(start, end));
  }

  /** So do rows that stay in their order, adjacent or not. */
  afterKeeping(rows: Int32Array): Carried {
    return this.inBatches(this.batches.keep(rows));
  }

  /** Rows that are reordered or made anew are one batch, under the same key. */
  afterNewRows(): Carried {
    return this.inBatches(Batches.ONE);
  }

  /** One more column keeps everything, unless it has the label of an unlisted one. */
  afterAdding(label: string): Carried {
    return this.unlistedKey?.has(label) ? this.afterNewColumns() : this;
  }

  /** With other columns the rows stay in their batches, and the key is made again from the columns. */
  afterNewColumns(): Carried {
    return this.with(this.batches, undefined);
  }

  /** The key that the columns show, after any part that they do not. */
  wholeKey(listed: GroupKey): GroupKey {
    return this.unlistedKey ? keyOf([...this.unlistedKey.columns, ...listed.columns]) : listed;
  }

  private with(batches: Batches, unlistedKey: GroupKey | undefined): Carried {
    if (batches === this.batches && unlistedKey === this.unlistedKey) return this;
    return batches === Batches.ONE && !unlistedKey ? Carried.NOTHING : new Carried(batches, unlistedKey);
  }
}

/** The key among a table's columns: by rank, and within a rank in the table's order. */
export function keyOf(columns: readonly Column[]): GroupKey {
  // An array that `filter` makes has room for 17, and every table keeps its key.
  const grouped = columns.filter((column) => column.grouped).slice();
  if (areRanked(grouped)) grouped.sort((left, right) => left.keyRank - right.keyRank);
  return new GroupKey(grouped);
}

export function areRanked(columns: readonly Column[]): boolean {
  for (let index = 0; index < columns.length; index++) if (columns[index].keyRank !== 0) return true;
  return false;
}

/** Ranks the key's columns as `labels` lists them, after those that it leaves out. The same array if none changes. */
export function rankKey(columns: readonly Column[], labels: readonly string[]): readonly Column[] {
  if (labels.length === 0 && !areRanked(columns)) return columns;
  const rankOf = ({ label }: Column): number => labels.indexOf(label) + 1;
  if (columns.every((column) => !column.grouped || column.keyRank === rankOf(column))) return columns;
  return columns.map((column) => (column.grouped ? column.ranked(rankOf(column)) : column));
}
