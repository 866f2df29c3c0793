import { readCsvReply } from "../../formats/readCsvReply.js";
import type { Result } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";
import { type Answer, EngineFault, type Refusal } from "./backend.js";

/** An engine that fails after it has begun to answer ends its CSV with an error table. */
export function readAnswer(answer: Answer): { readonly results: readonly Result[] } | { readonly error: Refusal } {
  if ("error" in answer) return answer;
  try {
    const { results, error } = readCsvReply(answer.csv);
    return error === undefined ? { results } : { error: { phase: "runtime", message: error } };
  } catch (error) {
    if (error instanceof FluxError) throw new EngineFault(`the engine's answer is not annotated CSV: ${error.message}`);
    throw error;
  }
}
