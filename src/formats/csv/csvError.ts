import { type ErrorCode, FluxError } from "../../values/fluxError.js";

/** A fault in CSV. Its message is the reference's, which rarely says where or why; its hint does. */
export class CsvError extends FluxError {
  constructor(
    message: string,
    code: ErrorCode,
    readonly line: number,
    readonly reason: string,
  ) {
    super(message, code, `line ${line} of the CSV: ${reason}`);
  }
}

/** An error that the CSV itself reports, in place of a table. */
export class ReportedError extends CsvError {}
