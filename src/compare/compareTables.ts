import { plural } from "../base/plural.js";
import { formatCell } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import type { Table } from "../tables/table.js";
import { ABSENT, listSteps } from "./alignment.js";
import { alignRows } from "./alignRows.js";
import { chartSeries } from "./chartSeries.js";
import { type CompareOptions, listingLimit } from "./compareOptions.js";
import type { CellText, ChangedRow, ColumnTypes, PlainRow, TableDifference, TablesDifference } from "./difference.js";
import { explain } from "./explain.js";
import { pairTables } from "./pairTables.js";
import type { ColumnPair, TablePair } from "./tablePair.js";

const LISTED_TABLES = 20;

/**
 * How two lists of tables differ, or undefined if they do not. Tables are paired by group key and
 * columns by label, so the order of neither counts. The order of rows does.
 */
export function compareTables(
  want: readonly Table[],
  got: readonly Table[],
  options: CompareOptions = {},
): TablesDifference | undefined {
  const pairs = pairTables(want, got, options);
  const differing = pairs.filter((pair) => !pair.isEqual);
  if (differing.length === 0) return undefined;

  // The order of tables means nothing, so it must not change the report either.
  differing.sort((left, right) => Number(!left.want) - Number(!right.want) || left.key.compare(right.key));
  const listed = options.full ? differing : differing.slice(0, LISTED_TABLES);
  const rowsEach = Math.ceil(listingLimit(options) / listed.length);
  const tables: TableDifference[] = listed.map((pair, index) =>
    describeTable(pair, rowsEach, index < LISTED_TABLES && !options.omitsCharts),
  );
  return {
    kind: "tables",
    summary: `${differing.length} of ${plural(pairs.length, "table")} ${differing.length === 1 ? "differs" : "differ"}`,
    explanations: explain(pairs, differing),
    tables,
    omitted: differing.length - listed.length,
  };
}

/** Lists at most `limit` of the rows that differ. Only listed rows are turned into text. */
function describeTable(pair: TablePair, limit: number, isCharted: boolean): TableDifference {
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
  const charts = isCharted && pair.hasBoth ? chartSeries(pair, alignment) : [];
  return {
    change: pair.hasBoth ? "changed" : pair.want ? "missing" : "extra",
    key: pair.key.columns.map((column) => ({ label: column.label, type: column.type, cell: cellText(column, 0) })),
    columns: pair.columns.map(typesOf),
    counts: alignment.counts,
    rows: listSteps(alignment, limit, spell),
    omitted: Math.max(0, alignment.differing - limit),
    ...(charts.length > 0 && { charts }),
  };
}

function cellText(column: Column | undefined, row: number): CellText {
  return !column || row === ABSENT || column.isNull(row) ? null : formatCell(column.type, column.at(row));
}

function typesOf({ label, want, got }: ColumnPair): ColumnTypes {
  return { label, ...(want && { want: want.type }), ...(got && { got: got.type }) };
}
