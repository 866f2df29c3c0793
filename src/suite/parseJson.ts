import { locate } from "../syntax/diagnostic.js";
import type { Source } from "../syntax/source.js";
import { suiteError } from "./suiteError.js";

/** Parses JSON, or throws a diagnostic that shows the place where JavaScript's message gives one. */
export function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const [, cause = message, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
    const start = Number(position);
    const location = position === undefined ? undefined : locate({ source, start, end: start });
    throw suiteError(`${source.name} is not valid JSON: ${cause}`, undefined, location);
  }
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
