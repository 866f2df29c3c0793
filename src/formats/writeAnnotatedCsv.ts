import { formatCell } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import type { Result, Table } from "../tables/table.js";
import { DATATYPES } from "./csv/datatypes.js";
import { quoteCell, quoteCellLosslessly } from "./csv/quoteCell.js";
import type { AnnotatedCsvOptions } from "./readAnnotatedCsv.js";

type Quoter = (text: string) => string;

/** How a client of InfluxDB's HTTP API may ask for its CSV. */
export interface Dialect {
  readonly annotations: readonly ("datatype" | "group" | "default")[];
  readonly header: boolean;
  readonly delimiter: string;
}

const USUAL: Dialect = { annotations: ["datatype", "group", "default"], header: true, delimiter: "," };

/** Writes results as the reference does, but with LF line ends. A blank line parts the blocks; none follows the last. */
export function writeAnnotatedCsv(results: readonly Result[], options: AnnotatedCsvOptions = {}): string {
  const records = annotatedCsvRecords(results, options);
  return records.length === 0 ? "" : `${records.join("\n")}\n`;
}

/** The same, a record at a time. In the lossless variant each is one line. */
export function annotatedCsvRecords(results: readonly Result[], { lossless = false }: AnnotatedCsvOptions): string[] {
  const blocks = new Blocks(USUAL, lossless ? quoteCellLosslessly : quoteCell);
  for (const result of results) {
    if (lossless && result.tables.length === 0) blocks.begin(result.name, []);
    blocks.add(result);
  }
  return blocks.lines;
}

/** Writes results as InfluxDB sends them: with CRLF for every line break, and a blank line after each result. */
export function writeCsvReply(results: readonly Result[], dialect: Dialect): string {
  const quoted = (text: string): string =>
    quoteCell(text, dialect.delimiter).replaceAll("\r", "").replaceAll("\n", "\r\n");
  const texts = results.map((result) => {
    const blocks = new Blocks(dialect, quoted);
    blocks.add(result);
    return `${[...blocks.lines, ""].join("\r\n")}\r\n`;
  });
  return texts.join("");
}

/** The lines of some tables. Those that follow each other with the same columns share a block, and its head. */
class Blocks {
  readonly lines: string[] = [];
  private hasBegun = false;
  /** The cells of the latest row, and its columns. The next table shares most of its key, which is so spelt once. */
  private readonly texts = ["", "", ""];
  private previous: readonly Column[] = [];

  constructor(
    private readonly dialect: Dialect,
    private readonly quoted: Quoter,
  ) {}

  add({ name, tables }: Result): void {
    for (const [id, table] of tables.entries()) {
      if (table.length === 0) this.begin(name, table.columns, id);
      else if (id === 0 || !continuesBlock(tables[id - 1], table)) this.begin(name, table.columns);
      this.addRows(table, this.dialect.annotations.includes("default") ? "" : name, id);
    }
  }

  /** An empty table has no row to hold its number and its key, so they become the defaults. */
  begin(name: string, columns: readonly Column[], emptyId?: number): void {
    const { dialect, quoted, lines } = this;
    const key = columns.map((column) => (column.grouped && emptyId !== undefined ? writeCell(column, 0, quoted) : ""));
    const heads = {
      datatype: ["#datatype", "string", "long", ...columns.map(({ type }) => DATATYPES[type])],
      group: ["#group", "false", "false", ...columns.map(({ grouped }) => String(grouped))],
      default: ["#default", quoted(name), String(emptyId ?? ""), ...key],
    };
    if (this.hasBegun) lines.push("");
    this.hasBegun = true;
    for (const annotation of dialect.annotations) lines.push(heads[annotation].join(dialect.delimiter));
    if (dialect.header)
      lines.push(["", "result", "table", ...columns.map(({ label }) => quoted(label))].join(dialect.delimiter));
  }

  private addRows({ columns, length }: Table, name: string, id: number): void {
    if (length === 0) return;
    const { dialect, quoted, lines } = this;
    const { texts, previous } = this;
    const leadingCells = 3;
    texts.length = leadingCells + columns.length;
    texts[1] = name && quoted(name);
    texts[2] = String(id);
    this.previous = columns;
    for (let row = 0; row < length; row++) {
      for (let i = 0; i < columns.length; i++) {
        const isSpelt = columns[i].isConstant && (row > 0 || columns[i] === previous[i]);
        if (!isSpelt) texts[leadingCells + i] = writeCell(columns[i], row, quoted);
      }
      lines.push(texts.join(dialect.delimiter));
    }
  }
}

function continuesBlock(previous: Table, { columns }: Table): boolean {
  if (previous.length === 0 || previous.columns.length !== columns.length) return false;
  return previous.columns.every((column, i) => column === columns[i] || hasOneHead(column, columns[i]));
}

function hasOneHead(left: Column, right: Column): boolean {
  return left.label === right.label && left.type === right.type && left.grouped === right.grouped;
}

function writeCell(column: Column, row: number, quoted: Quoter): string {
  const cell = column.at(row);
  return typeof cell === "string" ? quoted(cell) : formatCell(column.type, cell);
}
