import { parsedFiles, Remembered, type Sized } from "../../base/remembered.js";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { CsvError } from "../../formats/csv/csvError.js";
import { readAnnotatedCsv } from "../../formats/readAnnotatedCsv.js";
import { readFixture } from "../../formats/readFixture.js";
import { readRawCsv } from "../../formats/readRawCsv.js";
import type { CallContext } from "../../interpreter/callContext.js";
import { define } from "../../interpreter/define.js";
import type { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";
import { quote } from "../../values/quote.js";
import { warnOfFileSystem } from "../shared/noFileSystem.js";

export const from = define({
  signature: "(?csv: string, ?file: string, ?mode: string) => stream[A] where A: Record",
  summary: "Reads tables from annotated CSV, or one table of strings from plain CSV.",
  reaches: { file: "csv" },
  call({ csv = "", file = "", mode }, context) {
    if (csv === "" && file === "") throw new FluxError("must provide csv raw text or filename");
    if (csv !== "" && file !== "") throw new FluxError("must provide exactly one of the parameters csv or file");
    return context.source(() => {
      if (file !== "") warnOfFileSystem(context, "give the text as csv, or write the data to a bucket");
      const { tables, varyingKeys } = readOnce({ csv, file, isRaw: mode === "raw" }, context);
      for (const label of varyingKeys) warnOfVaryingKey(label, context);
      return tables;
    });
  },
});

interface Request {
  readonly csv: string;
  readonly file: string;
  /** The reference takes any other mode for "annotations". */
  readonly isRaw: boolean;
}

interface Parsed extends Sized {
  readonly tables: readonly Table[];
  /** For each table whose rows disagree on its key, the first such column. */
  readonly varyingKeys: readonly string[];
}

/** Enough for the texts of one test file. More would outlive their use, and cost the collector what they save. */
const parsedTexts = new Remembered(() => 2 ** 20);
/** Key columns take nothing for a row, and strings more. */
const BYTES_PER_CELL = 8;
const BYTES_PER_COLUMN = 256;

/** Testcases read the same data. A plain script runs once, so it lets go of its tables as soon as it can. */
function readOnce(request: Request, context: CallContext): Parsed {
  const { csv, file, isRaw } = request;
  const { isTestcase, isUnderTest } = context.runtime.settings;
  const content = file === "" ? undefined : context.host.openFile(file, context.site.source);
  const parse = (): Parsed => readTables(content?.read() ?? csv, request, context);
  if (!isTestcase && !isUnderTest) return parse();
  if (content) return parsedFiles.get(`csv ${isRaw} ${content.version}`, parse);
  return isRaw ? parse() : parsedTexts.get(csv, parse);
}

function readTables(input: Uint8Array | string, { file, isRaw }: Request, context: CallContext): Parsed {
  try {
    const tables = (isRaw ? readRawCsv(input) : readAnnotatedCsv(input, { single: true }))[0]?.tables ?? [];
    const varyingKeys: string[] = [];
    let bytes = 0;
    for (const { columns, length } of tables) {
      const varying = columns.find((column) => column.hidesCells);
      if (varying) varyingKeys.push(varying.label);
      bytes += columns.length * (BYTES_PER_COLUMN + length * BYTES_PER_CELL);
    }
    return { tables, varyingKeys, bytes };
  } catch (error) {
    throw error instanceof CsvError ? explain(error, input, file, context) : error;
  }
}

function warnOfVaryingKey(label: string, context: CallContext): void {
  context.warn(
    "stale-key",
    `the rows of a table disagree on ${quote(label)}, which is in its group key; InfluxDB keeps the differing cells`,
    "give those rows different numbers in the table column, or mark the column false in #group",
  );
}

/** Keeps the reference's message, and hints at the line, the cause, and `fluxtest.bucket` if that would read it. */
function explain(error: CsvError, input: Uint8Array | string, file: string, context: CallContext): FluxError {
  const cause = `line ${error.line} of ${file || "the CSV"}: ${describeEncoding(input) ?? error.reason}`;
  const advice = isFixture(input, file, context)
    ? ". csv.from is as strict as in production; fluxtest.bucket would read it from a file as it is"
    : "";
  return new FluxError(error.message, error.code, cause + advice).within("error in csv.from()");
}

function describeEncoding(input: Uint8Array | string): string | undefined {
  if (typeof input === "string") return undefined;
  if (input[0] === 0x1f && input[1] === 0x8b) return "the file is gzipped";
  return input.subarray(0, 4).includes(0) ? "the file is UTF-16, not UTF-8" : undefined;
}

function isFixture(input: Uint8Array | string, file: string, { now, host }: CallContext): boolean {
  const options = { file: file || "data.csv", now, maxBytes: host.limits.archiveBytes };
  try {
    return readFixture(typeof input === "string" ? Buffer.from(input) : input, options).length > 0;
  } catch (error) {
    if (error instanceof DiagnosticError) return false;
    throw error;
  }
}
