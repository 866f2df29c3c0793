import type { Result } from "../tables/table.js";
import { Byte } from "./csv/byte.js";
import { ReportedError } from "./csv/csvError.js";
import { CsvScanner } from "./csv/csvScanner.js";
import { readResults } from "./csv/readResults.js";

export interface CsvReply {
  readonly results: readonly Result[];
  /** The message of an error table, which an engine sends when a query fails after it has begun to answer. */
  readonly error?: string;
}

/** Reads an engine's answer, in annotated CSV with all three annotations. Throws a `CsvError` if it is malformed. */
export function readCsvReply(input: Uint8Array | string): CsvReply {
  const bytes = typeof input === "string" ? Buffer.from(input) : input;
  // An engine that ends its lines with CRLF does so inside cells too.
  const keepCarriageReturns = bytes[bytes.indexOf(Byte.LineFeed) - 1] !== Byte.Return;
  const results: Result[] = [];
  try {
    return { results: readResults(new CsvScanner(bytes, { keepCarriageReturns }), { lenient: true }, results) };
  } catch (error) {
    if (error instanceof ReportedError) return { results, error: error.message };
    throw error;
  }
}
