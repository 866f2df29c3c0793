import { createRequire } from "node:module";
import { astToJson } from "./astJson.js";
import { DiagnosticError } from "./diagnostic.js";
import { parse } from "./parse.js";
import { Source } from "./source.js";

export function astOf(text, limits?) {
  return parse(new Source("a.flux", text), limits).ast;
}

/** The diagnostic that an action throws, or undefined if it succeeds. */
export function diagnosticOf(action) {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof DiagnosticError) return error.diagnostic;
    throw error;
  }
}

/** A tree without its offsets, for comparing. */
export function shapeOf(node) {
  return astToJson(node, { compact: true });
}

/** The tree that the reference's own parser gives. */
export function referenceAst(text) {
  return createRequire(import.meta.url)("@influxdata/flux-lsp-node").parse(text);
}

/** The path of the first thing in the reference's tree that ours lacks, comments, places and metadata aside. */
export function firstLack(reference, ours, path = "File") {
  if (typeof reference !== "object" || reference === null) return reference === ours ? undefined : path;
  if (typeof ours !== "object" || ours === null) return path;
  if (Array.isArray(reference) && reference.length !== ours.length) return `${path}.length`;
  for (const [key, value] of Object.entries(reference)) {
    const isComments = Array.isArray(value) && value.length > 0 && value.every((item) => "text" in item && !item.type);
    if (isComments || key === "location" || key === "metadata") continue;
    const lack = firstLack(value, ours[key], `${path}.${key}`);
    if (lack) return lack;
  }
  return undefined;
}
