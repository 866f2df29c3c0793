import { formatCell } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import type { Result, Table } from "../tables/table.js";
import { DATATYPES } from "./csv/datatypes.js";
import { quoteCell, quoteCellLosslessly } from "./csv/quoteCell.js";
import type { AnnotatedCsvOptions } from "./readAnnotatedCsv.js";

type Quoter = (text: string) => string;

/** Writes results as the reference does, but with LF line ends. A blank line parts the blocks; none follows the last. */
export function writeAnnotatedCsv(results: readonly Result[], { lossless = false }: AnnotatedCsvOptions = {}): string {
  const quoted = lossless ? quoteCellLosslessly : quoteCell;
  const lines: string[] = [];
  const beginBlock = (columns: readonly Column[], defaults: string): void => {
    if (lines.length > 0) lines.push("");
    lines.push(
      `#datatype,string,long${cells(columns, ({ type }) => DATATYPES[type])}`,
      `#group,false,false${cells(columns, ({ grouped }) => String(grouped))}`,
      `#default,${defaults}`,
      `,result,table${cells(columns, ({ label }) => quoted(label))}`,
    );
  };
  for (const { name, tables } of results) {
    if (lossless && tables.length === 0) beginBlock([], `${quoted(name)},`);
    for (const [id, table] of tables.entries()) {
      const { columns } = table;
      if (table.length === 0) {
        const key = cells(columns, (column) => (column.grouped ? writeCell(column, 0, quoted) : ""));
        beginBlock(columns, `${quoted(name)},${id}${key}`);
        continue;
      }
      if (id === 0 || !continuesBlock(tables[id - 1], table)) {
        beginBlock(columns, `${quoted(name)},${",".repeat(columns.length)}`);
      }
      writeRows(table, id, quoted, lines);
    }
  }
  return lines.length === 0 ? "" : `${lines.join("\n")}\n`;
}

function continuesBlock(previous: Table, { columns }: Table): boolean {
  if (previous.length === 0 || previous.columns.length !== columns.length) return false;
  return previous.columns.every(
    ({ label, type, grouped }, i) =>
      label === columns[i].label && type === columns[i].type && grouped === columns[i].grouped,
  );
}

function writeRows({ columns, length }: Table, id: number, quoted: Quoter, lines: string[]): void {
  const texts = ["", "", String(id), ...columns.map((column) => writeCell(column, 0, quoted))];
  const leadingCells = texts.length - columns.length;
  for (let row = 0; row < length; row++) {
    for (let i = 0; i < columns.length; i++) {
      if (row > 0 && !columns[i].isConstant) texts[leadingCells + i] = writeCell(columns[i], row, quoted);
    }
    lines.push(texts.join(","));
  }
}

function writeCell(column: Column, row: number, quoted: Quoter): string {
  const cell = column.at(row);
  return typeof cell === "string" ? quoted(cell) : formatCell(column.type, cell);
}

function cells(columns: readonly Column[], write: (column: Column) => string): string {
  return columns.map((column) => `,${write(column)}`).join("");
}
