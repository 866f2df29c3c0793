import type { TypeExpression } from "./ast.js";
import { DiagnosticError } from "./diagnostic.js";
import { parse as runGrammar } from "./grammar.js";
import { DEFAULT_LIMITS, type ParseLimits, tooLarge } from "./limits.js";
import { ParseContext } from "./parseContext.js";
import type { ParsedFile } from "./program.js";
import { Source } from "./source.js";
import { walk } from "./walk.js";

export type { ParseLimits };

/** Parses a Flux file, or throws a `DiagnosticError`. */
export function parse(source: Source, limits: ParseLimits = {}): ParsedFile {
  const { sourceBytes = DEFAULT_LIMITS.sourceBytes, nesting = DEFAULT_LIMITS.nesting } = limits;
  const bytes = Buffer.byteLength(source.text);
  if (bytes > sourceBytes) throw new DiagnosticError(tooLarge(source.name, bytes, sourceBytes));
  const context = new ParseContext(source, nesting);
  const ast = runGrammar(source.text, { startRule: "File", context, typeVariable: /^\w$/ });
  // A chain of operators is parsed in a loop, so only the finished tree shows its depth.
  walk(ast, (node, _parent, depth) => depth <= nesting || context.tooDeep(node));
  context.finish();
  return { source, ast };
}

/** Parses a signature such as `(v: A) => string where A: Basic`. Inferred variables such as `t10` are allowed. */
export function parseTypeExpression(text: string): TypeExpression {
  const context = new ParseContext(new Source("<signature>", text), DEFAULT_LIMITS.nesting);
  return runGrammar(text, { startRule: "Signature", context, typeVariable: /^(\w|t\d+)$/ });
}
