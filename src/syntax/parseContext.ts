import type { Attribute, Node, Property, Range, StringExpression, StringLiteral } from "./ast.js";
import { type Diagnostic, DiagnosticError, locate } from "./diagnostic.js";
import { tooDeep } from "./limits.js";
import { KEYWORDS } from "./names.js";
import { type Source, siteOf } from "./source.js";
import { type Bracket, CLOSERS, missingOperator, unexpectedToken } from "./syntaxErrors.js";

/** What the grammar's actions remember while they parse one text, and how they refuse it. */
export class ParseContext {
  readonly #brackets: Bracket[] = [];
  #depth = 0;
  /** Where the first operator is missing. It is reported last, because any syntax error comes first. */
  #firstGap: number | undefined;

  constructor(
    readonly source: Source,
    readonly nesting: number,
  ) {}

  isKeyword(word: string): boolean {
    return KEYWORDS.has(word);
  }

  open(text: Bracket["text"], start: number): void {
    this.descend(start);
    this.#brackets.push({ text, start });
  }

  close(): void {
    this.ascend();
    this.#brackets.pop();
  }

  descend(start: number): void {
    if (++this.#depth > this.nesting) this.tooDeep({ start, end: start + 1 });
  }

  ascend(): void {
    this.#depth--;
  }

  attach<Target extends Node>(attributes: readonly Attribute[], target: Target): Target {
    return attributes.length === 0 ? target : { ...target, attributes };
  }

  checkPlain(string: StringLiteral | StringExpression): StringLiteral {
    if (string.type === "StringLiteral") return string;
    return this.fail("this string cannot be interpolated: names and paths are fixed text", string);
  }

  checkShorthand(properties: readonly Property[]): readonly Property[] {
    for (const { key, value } of properties) {
      if (value) continue;
      if (key.type === "StringLiteral")
        this.fail('expected ":" and a value after this quoted name', key, this.#namingHint());
      if (properties.some((property) => property.value)) {
        this.fail(
          `"${key.name}" needs a value, since others in this list have one`,
          key,
          `write ${key.name}: ${key.name}`,
        );
      }
      if (properties.every((property) => property.key.type === "Identifier")) break;
    }
    return properties;
  }

  missingOperator(offset: number): true {
    this.#firstGap ??= offset;
    this.#brackets[this.#brackets.length - 1].gap = offset;
    return true;
  }

  /** Throws what was put off until the whole text had parsed. */
  finish(): void {
    if (this.#firstGap !== undefined) throw new DiagnosticError(missingOperator(this.source, this.#firstGap));
  }

  expected(what: string, offset: number): never {
    throw new DiagnosticError(unexpectedToken(this.source, offset, what, this.#brackets));
  }

  expectedCloser(offset: number, alternative = ""): never {
    return this.expected(`${alternative}"${CLOSERS[this.#brackets[this.#brackets.length - 1].text]}"`, offset);
  }

  unclosedString(start: number): never {
    return this.fail("this string is never closed", { start, end: start + 1 }, 'end it with "');
  }

  tooDeep(range: Range): never {
    throw new DiagnosticError({ ...tooDeep(this.nesting), location: locate(siteOf(this.source, range)) });
  }

  fail(message: string, range: Range, hint?: string): never {
    const diagnostic: Diagnostic = { phase: "syntax", message, location: locate(siteOf(this.source, range)) };
    throw new DiagnosticError(hint === undefined ? diagnostic : { ...diagnostic, hint });
  }

  #namingHint(): string | undefined {
    return this.#brackets.at(-1)?.text === "(" ? "every argument has a name, as in f(name: value)" : undefined;
  }
}
