import { formatCell } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import { Table } from "../tables/table.js";
import { quote } from "../values/quote.js";
import { sameRows } from "./sameRows.js";
import { TablePair } from "./tablePair.js";
import { tryConcat } from "./tryConcat.js";

/** Why tables found no partner, where both sides have such tables. */
export function explainKeys(differing: readonly TablePair[]): string[] {
  const missing = differing.flatMap(({ want, got }) => (want && !got ? [want] : []));
  const extra = differing.flatMap(({ want, got }) => (got && !want ? [got] : []));
  if (missing.length === 0 || extra.length === 0) return [];

  const [wantGrouping, gotGrouping] = [groupingOf(missing), groupingOf(extra)];
  if (wantGrouping === undefined || gotGrouping === undefined) return [];
  if (wantGrouping === gotGrouping) {
    return missing[0].key.labels.flatMap((label) => explainKeyColumn(label, missing, extra));
  }
  const lead = isRegrouped(differing) ? "the rows are the same, under another group key" : "the group key differs";
  return [`${lead}: want is ${wantGrouping}, got is ${gotGrouping}`];
}

/** Undefined unless all the tables are grouped by the same labels. */
function groupingOf(tables: readonly Table[]): string | undefined {
  const groupings = new Set(tables.map(({ key }) => key.sorted.map(({ label }) => quote(label)).join(", ")));
  const [labels] = groupings;
  if (groupings.size > 1) return undefined;
  return labels === "" ? "ungrouped" : `grouped by [${labels}]`;
}

function isRegrouped(differing: readonly TablePair[]): boolean {
  const want = flatten(differing.flatMap((pair) => pair.want ?? []));
  const got = flatten(differing.flatMap((pair) => pair.got ?? []));
  return want !== undefined && got !== undefined && sameRows(new TablePair(want.key, want, got, differing[0].options));
}

function flatten(tables: readonly Table[]): Table | undefined {
  const ungroup = (column: Column): Column => column.ungrouped();
  return tryConcat(tables.map(({ columns, length }) => new Table(columns.map(ungroup), length)));
}

/** Speaks of a key column that holds one value on each side, such as a `_stop` that is off. */
function explainKeyColumn(label: string, missing: readonly Table[], extra: readonly Table[]): string[] {
  const [want, got] = [soleKeyCell(label, missing), soleKeyCell(label, extra)];
  if (!want || !got || (want.type === got.type && spell(want) === spell(got))) return [];
  const [wanted, found] = want.type === got.type ? [spell(want), spell(got)] : [want.type, got.type];
  return [`group key column ${quote(label)} is ${wanted} in want and ${found} in got`];
}

function soleKeyCell(label: string, tables: readonly Table[]): Column | undefined {
  const columns = tables.map(({ key }) => key.column(label));
  const [first] = columns;
  return columns.every((column) => column?.type === first?.type && column?.at(0) === first?.at(0)) ? first : undefined;
}

function spell(column: Column): string {
  if (column.isNull(0)) return "null";
  const text = formatCell(column.type, column.at(0));
  return column.type === "string" ? quote(text) : text;
}
