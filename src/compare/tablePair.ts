import type { Column } from "../tables/column.js";
import type { GroupKey } from "../tables/groupKey.js";
import type { Table } from "../tables/table.js";
import { type CompareOptions, floatsAgree, type Tolerance } from "./compareOptions.js";

export interface ColumnPair {
  readonly label: string;
  readonly want?: Column;
  readonly got?: Column;
}

export interface SharedColumn extends Required<ColumnPair> {
  readonly agree: CellMatcher;
}

/**
 * The tables of one group key, of which one may be absent, with their columns paired by label.
 * Rows are compared on the columns that both have, so that one absent column is one difference,
 * and does not make every row differ.
 */
export class TablePair {
  /** Outside the group key: those of want, then those only in got. */
  readonly columns: readonly ColumnPair[];
  readonly shared: readonly SharedColumn[];
  readonly wantLength: number;
  readonly gotLength: number;
  private changed: number[] | undefined;
  private readonly agreements = new Map<SharedColumn, boolean>();

  constructor(
    readonly key: GroupKey,
    readonly want: Table | undefined,
    readonly got: Table | undefined,
    readonly options: CompareOptions,
  ) {
    const columns = pairColumns(want, got);
    const dropsNulls = this.hasBoth && options.ignoreNullColumns;
    this.columns = dropsNulls ? columns.filter((pair) => isShared(pair) || hasValues(pair.want ?? pair.got)) : columns;
    this.shared = this.columns
      .filter(isShared)
      .map(({ label, want, got }) => ({ label, want, got, agree: cellMatcher(want, got, options) }));
    this.wantLength = want?.length ?? 0;
    this.gotLength = got?.length ?? 0;
  }

  get hasBoth(): boolean {
    return this.want !== undefined && this.got !== undefined;
  }

  /** Whether both tables are there, with the same columns and the same number of rows. */
  get hasOneShape(): boolean {
    if (!this.hasBoth || this.wantLength !== this.gotLength) return false;
    return this.columns.every(({ want, got }) => want?.type === got?.type);
  }

  get isEqual(): boolean {
    return this.hasOneShape && this.shared.every((column) => this.columnAgrees(column));
  }

  /** Whether every row agrees with the row at the same place. The tables must have one length. */
  columnAgrees(column: SharedColumn): boolean {
    const { want, got, agree } = column;
    let agrees = this.agreements.get(column);
    if (agrees === undefined) {
      const rows =
        want === got ? 0 : want.isConstant && got.isConstant ? Math.min(1, this.wantLength) : this.wantLength;
      let row = 0;
      while (row < rows && agree(row, row)) row++;
      agrees = row === rows;
      this.agreements.set(column, agrees);
    }
    return agrees;
  }

  /** The rows that differ from the row at the same place. The tables must have one length. */
  get changedRows(): readonly number[] {
    if (this.changed) return this.changed;
    const matchers = this.shared.filter((column) => !this.columnAgrees(column)).map(({ agree }) => agree);
    const changed: number[] = [];
    for (let row = 0; row < this.wantLength; row++) {
      let index = 0;
      while (index < matchers.length && matchers[index](row, row)) index++;
      if (index < matchers.length) changed.push(row);
    }
    this.changed = changed;
    return changed;
  }

  rowsAgree(wantRow: number, gotRow: number): boolean {
    const { shared } = this;
    for (let i = 0; i < shared.length; i++) if (!shared[i].agree(wantRow, gotRow)) return false;
    return true;
  }
}

function isShared(pair: ColumnPair): pair is Required<ColumnPair> {
  return pair.want !== undefined && pair.got !== undefined;
}

function pairColumns(want: Table | undefined, got: Table | undefined): ColumnPair[] {
  const pairs = new Map<string, ColumnPair>();
  for (const column of want?.columns ?? []) {
    if (!column.grouped) pairs.set(column.label, { label: column.label, want: column, got: undefined });
  }
  for (const column of got?.columns ?? []) {
    const { label } = column;
    if (!column.grouped) pairs.set(label, { label, want: pairs.get(label)?.want, got: column });
  }
  return [...pairs.values()];
}

function hasValues(column: Column | undefined): boolean {
  for (let row = 0; column && row < column.length; row++) if (!column.isNull(row)) return true;
  return false;
}

type CellMatcher = (wantRow: number, gotRow: number) => boolean;

/** With no more, setting up a faster comparison costs more than it saves. */
const FEW_ROWS = 16;

function isFullArray(column: Column): boolean {
  return !column.isConstant && !column.mayHaveNulls;
}

/** Where the types differ, which is reported once for the column, cells agree if they read alike. */
function cellMatcher(want: Column, got: Column, tolerance: Tolerance): CellMatcher {
  const isPlain = want.length > FEW_ROWS && want.type === got.type && isFullArray(want) && isFullArray(got);
  if (isPlain && want.is("int", "uint", "time")) {
    // Reading a 64-bit cell would allocate a bigint; reading its halves does not.
    const [wanted, found] = [want, got].map((column) => halvesOf(column.values() as BigInt64Array));
    return (wantRow, gotRow) =>
      wanted[2 * wantRow] === found[2 * gotRow] && wanted[2 * wantRow + 1] === found[2 * gotRow + 1];
  }
  if (isPlain && want.is("float") && got.is("float")) {
    const wanted = want.values();
    const found = got.values();
    return (wantRow, gotRow) =>
      wanted[wantRow] === found[gotRow] || floatsAgree(wanted[wantRow], found[gotRow], tolerance);
  }
  return (wantRow, gotRow) => {
    const wantCell = want.at(wantRow);
    const gotCell = got.at(gotRow);
    if (wantCell === gotCell) return true;
    if (wantCell === null || gotCell === null) return false;
    if (want.type !== got.type) return String(wantCell) === String(gotCell);
    return typeof wantCell === "number" && floatsAgree(wantCell, gotCell as number, tolerance);
  };
}

export function halvesOf({ buffer, byteOffset, length }: BigInt64Array): Int32Array {
  return new Int32Array(buffer, byteOffset, 2 * length);
}
