import type { Result } from "../tables/table.js";
import { BlockReader } from "./csv/blockReader.js";
import { CsvScanner } from "./csv/csvScanner.js";
import { readRawSchema } from "./csv/readSchema.js";

/** Reads a header and rows as one table of strings, as `csv.from(mode: "raw")` does. Throws a `CsvError`. */
export function readRawCsv(input: Uint8Array | string): Result[] {
  const scanner = new CsvScanner(input);
  if (!scanner.next()) return [];
  const schema = readRawSchema(scanner);
  const block = new BlockReader(scanner, schema);
  return [{ name: schema.result, tables: [block.hasRow ? block.readTable() : block.emptyTable()] }];
}
