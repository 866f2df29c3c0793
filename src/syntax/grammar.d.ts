// The types of grammar.js, which scripts/build.ts generates from grammar.peggy.
import type { File, TypeExpression } from "./ast.js";
import type { ParseContext } from "./parseContext.js";

export interface StartRules {
  File: File;
  Signature: TypeExpression;
}

export interface GrammarOptions<Rule> {
  readonly startRule: Rule;
  readonly context: ParseContext;
  /** Matches the names that are type variables. */
  readonly typeVariable: RegExp;
}

export function parse<Rule extends keyof StartRules>(text: string, options: GrammarOptions<Rule>): StartRules[Rule];
