import { define } from "../../interpreter/define.js";
import { DEFAULT_RESULT } from "../../interpreter/results.js";
import { DiagnosticError } from "../../syntax/diagnostic.js";
import { quote } from "../../values/quote.js";

export const result = define({
  signature: "(?name: string) => stream[A] where A: Record",
  summary: "A result of the latest run: the one of that name, or else the only one, or else `_result`.",
  call({ name }, context) {
    const results = context.host.scripts.latestResults;
    if (!results) {
      throw new DiagnosticError({ phase: "suite", message: "no script has run yet", hint: "call fluxtest.run first" });
    }
    const wanted = name ?? (results.length === 1 ? results[0].name : DEFAULT_RESULT);
    const found = results.find((candidate) => candidate.name === wanted);
    if (found) return context.source(() => found.tables);
    throw new DiagnosticError({
      phase: "suite",
      message: `the script gave no result named ${quote(wanted)}`,
      hint: `give name as one of ${results.map((other) => quote(other.name)).join(", ")}`,
    });
  },
});
