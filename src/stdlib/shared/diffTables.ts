import { ABSENT, type Alignment } from "../../compare/alignment.js";
import { commonSubsequence } from "../../compare/commonSubsequence.js";
import { type ColumnPair, TablePair } from "../../compare/tablePair.js";
import { Column } from "../../tables/column.js";
import { mergeByKey } from "../../tables/regroup.js";
import { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";
import { quote } from "../../values/quote.js";

export const DEFAULT_EPSILON = 1e-6;

const MARK_COLUMN = "_diff";
const MARKS = { same: "", changed: "", missing: "-", extra: "+" } as const;

/** The tables of `experimental.diff`: for each group key that differs, all rows of both sides, marked. */
export function diffTables(want: readonly Table[], got: readonly Table[]): Table[] {
  const [wanted, found] = [byKey(want), byKey(got)];
  return [...new Map([...found, ...wanted]).values()]
    .sort((left, right) => left.key.compare(right.key))
    .flatMap(({ key }) => diffPair(new TablePair(key, wanted.get(key.id), found.get(key.id), {})) ?? []);
}

function byKey(tables: readonly Table[]): Map<string, Table> {
  return new Map(mergeByKey(tables).map((table) => [table.key.id, table]));
}

function diffPair({ key, columns: all, wantLength, gotLength }: TablePair): Table | undefined {
  if (key.has(MARK_COLUMN)) throw new FluxError("group key cannot contain _diff column", "failedPrecondition");
  const columns = all.filter(({ label }) => label !== MARK_COLUMN);
  for (const { label, want, got } of columns) {
    if (!want || !got || want.type === got.type) continue;
    throw new FluxError(`column ${quote(label)} has different types ${want.type} != ${got.type}`, "failedPrecondition");
  }
  const agree = (wantRow: number, gotRow: number): boolean =>
    columns.every((pair) => cellsAgree(pair, wantRow, gotRow));
  const alignment = commonSubsequence(wantLength, gotLength, agree);
  if (alignment.differing === 0) return undefined;
  const marks = alignment.kinds.map((kind) => MARKS[kind]);
  return new Table([
    Column.fromCells(MARK_COLUMN, "string", marks),
    ...key.resized(marks.length),
    ...columns.map((pair) => interleave(pair, alignment)),
  ]);
}

/** NaN is never further than epsilon from anything, so here, as in the reference, it equals every float. */
function cellsAgree({ want, got }: ColumnPair, wantRow: number, gotRow: number): boolean {
  const wantCell = want ? want.at(wantRow) : null;
  const gotCell = got ? got.at(gotRow) : null;
  if (typeof wantCell !== "number" || typeof gotCell !== "number") return wantCell === gotCell;
  return !(Math.abs(wantCell - gotCell) > DEFAULT_EPSILON);
}

function interleave({ label, want, got }: ColumnPair, alignment: Alignment): Column {
  const cells = alignment.want.map(
    (row, step) => (row === ABSENT ? got?.at(alignment.got[step]) : want?.at(row)) ?? null,
  );
  return Column.fromCells(label, ((want ?? got) as Column).type, cells);
}
