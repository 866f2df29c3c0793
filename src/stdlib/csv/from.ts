import { readAnnotatedCsv } from "../../formats/readAnnotatedCsv.js";
import { readRawCsv } from "../../formats/readRawCsv.js";
import { define } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";

export const from = define({
  signature: "(?csv: string, ?file: string, ?mode: string) => stream[A] where A: Record",
  summary: "Reads tables from annotated CSV, or one table of strings from plain CSV.",
  call({ csv = "", file = "", mode = "annotations" }, context) {
    if (csv === "" && file === "") throw new FluxError("must provide csv raw text or filename");
    if (csv !== "" && file !== "") throw new FluxError("must provide exactly one of the parameters csv or file");
    return context.source(() => {
      if (mode !== "annotations" && mode !== "raw") throw new FluxError(`unknown csv.from mode ${mode}`);
      const input = file === "" ? csv : context.host.readFile(file, context.site.source);
      return (mode === "raw" ? readRawCsv(input) : readAnnotatedCsv(input)).flatMap((result) => result.tables);
    });
  },
});
