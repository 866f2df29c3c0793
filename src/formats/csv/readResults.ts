import type { Result, Table } from "../../tables/table.js";
import { quote } from "../../values/quote.js";
import { BlockReader } from "./blockReader.js";
import { CsvError } from "./csvError.js";
import type { CsvScanner } from "./csvScanner.js";
import { RESULT_CELL, readSchema } from "./readSchema.js";

export interface ResultRules {
  /** A header with no table is a result with none, and rows may name their own result. */
  readonly lenient?: boolean;
  /** A second result is refused. */
  readonly single?: boolean;
}

/** Reads annotated CSV into `results`, which keeps what came before a fault. */
export function readResults(scanner: CsvScanner, { lenient, single }: ResultRules, results: Result[] = []): Result[] {
  let tables: Table[] = [];
  const tablesOf = (name: string): Table[] => {
    if (results.at(-1)?.name !== name) {
      tables = [];
      results.push({ name, tables });
    }
    return tables;
  };
  scanner.next();
  while (scanner.width > 0) {
    const { line } = scanner;
    const schema = readSchema(scanner);
    if (!schema) break;
    if (single && results.length > 0 && schema.result !== results[0].name) {
      const reason = `#default names the result ${quote(schema.result)}, after ${quote(results[0].name)} above`;
      throw new CsvError("csv.from() can only parse 1 result", "failedPrecondition", line, reason);
    }
    const block = new BlockReader(scanner, schema);
    if (!block.hasRow) {
      if (!schema.declaresTable && !lenient) {
        const reason = "a table with no rows needs its number in the third cell of #default";
        throw new CsvError("missing table ID", "invalid", line, reason);
      }
      tablesOf(schema.result).push(...(schema.declaresTable ? [block.emptyTable()] : []));
    }
    while (block.hasRow) {
      const ownName = lenient && scanner.width > RESULT_CELL ? scanner.text(RESULT_CELL) : "";
      tablesOf(ownName || schema.result).push(block.readTable());
    }
  }
  return results;
}
