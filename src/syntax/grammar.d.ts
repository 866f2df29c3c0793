// The types of grammar.js, which the build generates from grammar.peggy.
import type { File, TypeExpression } from "./ast.js";
import type { ParseContext } from "./parseContext.js";

/** Parses the context's text. It keeps its place in one text at a time, so no action may go on after calling it. */
export interface Parser {
  (context: ParseContext, rule: "File"): File;
  (context: ParseContext, rule: "Signature"): TypeExpression;
}

export function parse(input: ""): Parser;
