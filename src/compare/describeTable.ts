import { formatCell } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import { ABSENT } from "./alignment.js";
import { alignRows } from "./alignRows.js";
import type { CellText, ChangedRow, ColumnTypes, PlainRow, TableDifference } from "./difference.js";
import { listSteps } from "./listSteps.js";
import type { ColumnPair, TablePair } from "./tablePair.js";

/** Lists at most `limit` of the rows that differ. Only listed rows are turned into text. */
export function describeTable(pair: TablePair, limit: number): TableDifference {
  const alignment = alignRows(pair);
  const places = new Map(pair.columns.map(({ label }, index) => [label, index]));
  const spell = (step: number): PlainRow | ChangedRow => {
    const [kind, wantRow, gotRow] = [alignment.kinds[step], alignment.want[step], alignment.got[step]];
    const cells = pair.columns.map(({ want, got }) =>
      want && wantRow !== ABSENT ? cellText(want, wantRow) : cellText(got, gotRow),
    );
    if (kind !== "changed") return { kind, cells };
    const changes = pair.shared
      .filter(({ agree }) => !agree(wantRow, gotRow))
      .map(({ label, got }) => ({ column: places.get(label) as number, got: cellText(got, gotRow) }));
    return { kind, cells, changes };
  };
  return {
    change: pair.hasBoth ? "changed" : pair.want ? "missing" : "extra",
    key: pair.key.columns.map((column) => ({ label: column.label, type: column.type, cell: cellText(column, 0) })),
    columns: pair.columns.map(typesOf),
    counts: alignment.counts,
    rows: listSteps(alignment, limit, spell),
    omitted: Math.max(0, alignment.differing - limit),
  };
}

function cellText(column: Column | undefined, row: number): CellText {
  return !column || row === ABSENT || column.isNull(row) ? null : formatCell(column.type, column.at(row));
}

function typesOf({ label, want, got }: ColumnPair): ColumnTypes {
  return { label, ...(want && { want: want.type }), ...(got && { got: got.type }) };
}
