import type { Cell, ColumnType } from "../../tables/cell.js";
import { FluxError } from "../../values/fluxError.js";
import { parseInteger } from "../../values/integer.js";
import { quote } from "../../values/quote.js";
import { parseCell } from "../parseCell.js";
import { CsvError, ReportedError } from "./csvError.js";
import type { CsvScanner } from "./csvScanner.js";
import { DATATYPES, parseDatatype } from "./datatypes.js";

export const RESULT_CELL = 1;
export const TABLE_CELL = 2;
/** The annotation's name, the result and the table come before the data. */
const LEADING_CELLS = 3;
const ANNOTATIONS = ["datatype", "group", "default"];
const METADATA = "failed to read metadata";

export interface ColumnSchema {
  readonly label: string;
  readonly type: ColumnType;
  /** The layout of a time. */
  readonly format: string;
  readonly grouped: boolean;
  /** What an empty cell stands for. */
  readonly fallback: Cell;
}

/** What the annotations and the header say about the rows under them. */
export interface Schema {
  readonly result: string;
  /** Whether `#default` numbers a table, which then exists even without rows. */
  readonly declaresTable: boolean;
  readonly leadingCells: number;
  readonly columns: readonly ColumnSchema[];
}

interface Annotation {
  readonly cells: readonly string[];
  /** Which cells of `#default` hold no value. */
  readonly empty: readonly boolean[];
  readonly line: number;
}

/** Reads annotations and a header, from the scanner's current record on, and moves past them. Undefined if only comments are left. */
export function readSchema(scanner: CsvScanner): Schema | undefined {
  const { width } = scanner;
  const annotations = readAnnotations(scanner);
  if (!annotations) return undefined;
  const [datatypes, groups, defaults] = annotations;
  if (scanner.width === 0) {
    throw new CsvError(`${METADATA}: missing expected header row`, "invalid", scanner.line, "no header follows");
  }
  if (scanner.width !== width) throw wrongWidth(scanner, width, `${METADATA}: failed to read header row`);
  const columns = readHeader(scanner)
    .slice(LEADING_CELLS)
    .map((label, offset): ColumnSchema => {
      const index = LEADING_CELLS + offset;
      const { name, type, format } = parseDatatype(datatypes.cells[index]);
      if (!type) throw unknownDatatype(label, name, datatypes.line);
      const column = { label, type, format, grouped: groups.cells[index] === "true", fallback: null };
      if (defaults.empty[index]) return column;
      return { ...column, fallback: readDefault(column, defaults.cells[index], defaults.line) };
    });
  const declaresTable = defaults.cells[TABLE_CELL] !== "";
  return { result: defaults.cells[RESULT_CELL], declaresTable, leadingCells: LEADING_CELLS, columns };
}

/** Reads a header with no annotations, whose columns are all strings, and moves past it. */
export function readRawSchema(scanner: CsvScanner): Schema {
  const columns = readHeader(scanner).map(
    (label): ColumnSchema => ({ label, type: "string", format: "", grouped: false, fallback: null }),
  );
  return { result: "_result", declaresTable: true, leadingCells: 0, columns };
}

/** Says why text is no cell of a column. */
export function describeMisfit({ label, type, format }: ColumnSchema, text: string): string {
  if (type === "time" && format === "") return `the type of column ${quote(label)} must be dateTime:RFC3339`;
  const datatype = type === "time" ? `dateTime:${format}` : DATATYPES[type];
  return `${quote(text)} in column ${quote(label)} is not of type ${datatype}`;
}

export function wrongWidth(scanner: CsvScanner, expected: number, context?: string): CsvError {
  const message = `${context ? `${context}: ` : ""}wrong number of fields`;
  const reason = `it has ${scanner.width} ${scanner.width === 1 ? "cell" : "cells"}, but the lines above have ${expected}`;
  return new CsvError(message, context ? "invalid" : "unknown", scanner.line, reason);
}

/** Gives the three annotations in the order of `ANNOTATIONS`. Others are skipped. */
function readAnnotations(scanner: CsvScanner): Annotation[] | undefined {
  const { width } = scanner;
  const found = new Map<string, Annotation>();
  for (; found.size < ANNOTATIONS.length; scanner.next()) {
    if (scanner.width === 0 && found.size === 0) return undefined;
    if (scanner.width === 0) throw missingAnnotation(scanner, found);
    if (scanner.width !== width) throw wrongWidth(scanner, width, `${METADATA}: failed to read annotations`);
    const cells = scanner.texts();
    const name = cells[0].startsWith("#") ? cells[0].slice(1) : cells[0];
    if (!ANNOTATIONS.includes(name)) {
      if (name === cells[0]) throw missingAnnotation(scanner, found);
      continue;
    }
    const { line } = scanner;
    if (width < LEADING_CELLS) {
      const message = `${METADATA}: failed to read "${name}" annotation: wrong number of fields`;
      throw new CsvError(message, "invalid", line, "an annotation needs cells for the result and the table");
    }
    if (name === "default" && cells[TABLE_CELL] !== "" && parseInteger(cells[TABLE_CELL]) === undefined) {
      const reason = `the third cell numbers the table, but is ${quote(cells[TABLE_CELL])}`;
      throw new CsvError(`${METADATA}: default Table ID is not an integer`, "unknown", line, reason);
    }
    found.set(name, { cells, empty: name === "default" ? cells.map((_, index) => scanner.isEmpty(index)) : [], line });
  }
  return ANNOTATIONS.map((name) => found.get(name) as Annotation);
}

/** A header whose second cell is "error" announces an error, which the next record holds. */
function readHeader(scanner: CsvScanner): string[] {
  const { line } = scanner;
  const labels = scanner.texts();
  scanner.next();
  if (labels[1] !== "error") return labels;
  const reason = 'a second column named "error" marks the report of a failed query';
  if (scanner.width === labels.length) throw new ReportedError(scanner.text(1), "internal", line, reason);
  const cause = scanner.width === 0 ? "unexpected EOF" : "wrong number of fields";
  throw new CsvError(`${METADATA}: ${cause}`, "invalid", line, reason);
}

function readDefault(column: ColumnSchema, text: string, line: number): Cell {
  try {
    return parseCell(column.type, text, column.format);
  } catch (error) {
    if (!(error instanceof FluxError)) throw error;
    const message = `${METADATA}: column ${quote(column.label)} has invalid default value: ${error.message}`;
    throw new CsvError(message, "invalid", line, describeMisfit(column, text));
  }
}

function unknownDatatype(label: string, name: string, line: number): CsvError {
  const message = `${METADATA}: column ${quote(label)} has invalid datatype: unsupported data type ${quote(name)}`;
  return new CsvError(message, "invalid", line, `${quote(name)} is none of ${Object.values(DATATYPES).join(", ")}`);
}

function missingAnnotation(scanner: CsvScanner, found: ReadonlyMap<string, Annotation>): CsvError {
  const name = ANNOTATIONS.find((annotation) => !found.has(annotation));
  const message = `${METADATA}: missing expected annotation ${name}`;
  const first = scanner.width === 0 ? undefined : scanner.text(0);
  let reason = `a #${name} line must come ${first === undefined ? "next" : "before this one"}`;
  if (first !== undefined && /^\s/.test(first)) reason = "it starts with white space, which CSV keeps";
  if (name !== "datatype") return new CsvError(message, "unknown", scanner.line, reason);
  const advice = 'using the mode: "raw" for csv that is not expected to have annotations.';
  const verb = first === undefined ? "Consider" : "consider";
  return new CsvError(`${message}. ${verb} ${advice}`, "failedPrecondition", scanner.line, reason);
}
