import type { Result } from "../tables/table.js";
import { CsvScanner } from "./csv/csvScanner.js";
import { type ResultRules, readResults } from "./csv/readResults.js";

export interface AnnotatedCsvOptions {
  /**
   * The variant for goldens, which keeps what the reference's loses: the empty string is `""`, control
   * characters in quoted cells are backslash escapes, and a result with no tables is a bare header.
   */
  readonly lossless?: boolean;
}

/** Reads annotated CSV exactly as strictly as `csv.from`. Throws a `CsvError`, which is a `FluxError`. */
export function readAnnotatedCsv(
  input: Uint8Array | string,
  { lossless = false, single }: AnnotatedCsvOptions & Pick<ResultRules, "single"> = {},
): Result[] {
  return readResults(new CsvScanner(input, { lossless }), { lenient: lossless, single });
}
