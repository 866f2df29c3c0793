import { plural } from "../base/plural.js";
import { padding, widest } from "../reporters/draw/layout.js";
import { showCell, showKeyCell, showLabel } from "../reporters/draw/showCell.js";
import { formatCell } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import type { Result, Table } from "../tables/table.js";

/** Results for people, some lines at a time, with cells spelt as in a diff. The group key is given once, above its rows. */
export function* formatResultsAsTables(results: readonly Result[]): Generator<string> {
  for (const [place, { name, tables }] of results.entries()) {
    if (place > 0) yield "";
    yield `result ${showLabel(name)}${tables.length === 0 ? ": no tables" : ""}`;
    const format = tableFormatter();
    for (const [index, table] of tables.entries()) yield index === 0 ? format(table) : `\n${format(table)}`;
  }
}

/** Neighbouring tables share most of their key's columns and all their headings, which are so spelt once. */
function tableFormatter(): (table: Table) => string {
  const keyCellOf = latestAtPlace(
    (left, right) => left === right,
    (column) => showKeyCell({ label: column.label, type: column.type, cell: textAt(column, 0) }),
  );
  const headingOf = latestAtPlace(
    (left, right) => left.label === right.label && left.type === right.type,
    ({ label, type }) => `${showLabel(label)} (${type})`,
  );
  return ({ key, columns, length }) => {
    const lines = [`  table {${key.columns.map(keyCellOf).join(", ")}}: ${plural(length, "row")}`];
    const grid = columns
      .filter(({ grouped }) => !grouped)
      .map((column, place) => {
        const texts = [headingOf(column, place)];
        for (let row = 0; row < length; row++) texts.push(showCell(textAt(column, row), column.type));
        return texts;
      });
    const widths = grid.slice(0, -1).map(widest);
    for (let row = 0; grid.length > 0 && row <= length; row++) {
      let line = "    ";
      for (let i = 0; i < widths.length; i++) line += `${grid[i][row]}${padding(grid[i][row], widths[i])}  `;
      lines.push(line + grid[widths.length][row]);
    }
    return lines.join("\n");
  };
}

function latestAtPlace(
  areAlike: (left: Column, right: Column) => boolean,
  spell: (column: Column) => string,
): (column: Column, place: number) => string {
  const latest: { column: Column; text: string }[] = [];
  return (column, place) => {
    if (!latest[place] || !areAlike(latest[place].column, column)) latest[place] = { column, text: spell(column) };
    return latest[place].text;
  };
}

function textAt(column: Column, row: number): string | null {
  const cell = column.at(row);
  return cell === null ? null : formatCell(column.type, cell);
}
