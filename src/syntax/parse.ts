import { DEFAULT_LIMITS } from "../base/limits.js";
import { DiagnosticError, locate } from "../diagnostics/diagnostic.js";
import { Source } from "../diagnostics/source.js";
import type { File, TypeExpression } from "./ast.js";
import { parse as makeParser, type Parser } from "./grammar.js";
import { ParseContext } from "./parseContext.js";
import { type ParseLimits, STACK_EXHAUSTED, tooLarge } from "./parseLimits.js";
import type { ParsedFile } from "./program.js";
import { walk } from "./walk.js";

export type { ParseLimits };

/** No tree is deeper than this for each character of its text, so short parts of a file need no visit. */
const LEVELS_PER_CHARACTER = 2;

/** Parses a Flux file, or throws a `DiagnosticError`. */
export function parse(source: Source, limits: ParseLimits = {}): ParsedFile {
  const { sourceBytes = DEFAULT_LIMITS.sourceBytes, nesting = DEFAULT_LIMITS.nesting } = limits;
  const bytes = Buffer.byteLength(source.text);
  if (bytes > sourceBytes) throw new DiagnosticError(tooLarge(source.name, bytes, sourceBytes));
  const context = new ParseContext(source, nesting);
  const ast = parseFile(context);
  // A chain of operators is parsed in a loop, so only the finished tree shows its depth.
  walk(ast, (node, _parent, depth) => {
    if (depth > nesting) context.tooDeep(node);
    // Attributes lie outside their statement's range.
    return "attributes" in node || depth + LEVELS_PER_CHARACTER * (node.end - node.start) > nesting;
  });
  context.finish();
  return { source, ast };
}

let made: Parser | undefined;

function parser(): Parser {
  made ??= makeParser("");
  return made;
}

function parseFile(context: ParseContext): File {
  try {
    return parser()(context, "File");
  } catch (error) {
    // The limit can be raised beyond what the stack holds.
    if (!(error instanceof RangeError)) throw error;
    const location = locate({ source: context.source, start: context.tokenEnd, end: context.tokenEnd });
    throw new DiagnosticError({ ...STACK_EXHAUSTED, location });
  }
}

/** Parses a signature such as `(v: A) => string where A: Basic`. Inferred variables such as `t10` are allowed. */
export function parseTypeExpression(text: string): TypeExpression {
  const context = new ParseContext(new Source("<signature>", text), DEFAULT_LIMITS.nesting);
  return parser()(context, "Signature");
}

export interface ParseOptions extends ParseLimits {
  /** The name by which an error refers to the text. */
  readonly name?: string;
}

/** The syntax tree of Flux source text. It throws a `DiagnosticError` if there is none. */
export function parseText(text: string, { name = "<script>", ...limits }: ParseOptions = {}): File {
  return parse(new Source(name, text), limits).ast;
}
