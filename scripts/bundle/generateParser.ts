// Turns the grammar into a parser, and takes out of Peggy's code what costs time and serves nothing here.
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const GRAMMAR = "src/syntax/grammar.peggy";
const PARSER = "src/syntax/grammar.js";

export async function generateParser(): Promise<void> {
  const changed = Math.max(...[GRAMMAR, fileURLToPath(import.meta.url)].map((path) => statSync(path).mtimeMs));
  if (existsSync(PARSER) && statSync(PARSER).mtimeMs > changed) return;
  const { default: peggy } = await import("peggy");
  const parser = peggy.generate(readFileSync(GRAMMAR, "utf8"), {
    output: "source",
    format: "es",
    allowedStartRules: ["Parser", "File", "Signature"],
    grammarSource: GRAMMAR,
  });
  writeFileSync(
    PARSER,
    [withoutExpectations, withoutClassPatterns, withLiteralsInPlace, withOffsetsInPlace].reduce(
      (code, rewrite) => rewrite(code),
      parser,
    ),
  );
}

/** The grammar words its own errors, so Peggy's list of what it expected is never read. */
function withoutExpectations(parser: string): string {
  return parser.replace(
    /^ *(?:if \(peg\$silentFails === 0\) .*|peg\$silentFails(?:\+\+|--);|const peg\$e\d+ = .*)\n/gm,
    "",
  );
}

/** Peggy tests a character against a class with a regular expression, which costs more to compile and to call. */
function withoutClassPatterns(parser: string): string {
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  const classes = new Map([...parser.matchAll(/const (peg\$r\d+) = \/(.+)\/;/g)].map(([, name, text]) => [name, text]));
  return parser.replace(/(peg\$r\d+)\.test\((s\d+)\)/g, (test, name: string, character: string) => {
    const text = classes.get(name);
    if (text === undefined || /\\[uxp]/.test(text)) return test;
    const [pattern, isNegated] = [new RegExp(text), text.startsWith("^[^")];
    const listed = ascii.filter((each) => pattern.test(each) !== isNegated);
    const isListed = listed.map((each) => `${character} === ${JSON.stringify(each)}`).join(" || ");
    return isNegated ? `(${character} !== "" && !(${isListed}))` : `(${isListed})`;
  });
}

/** Peggy cuts a piece out of the text for each word that it tries. The first character nearly always settles it. */
function withLiteralsInPlace(parser: string): string {
  const literals = new Map([...parser.matchAll(/const (peg\$c\d+) = (".*");/g)].map(([, name, text]) => [name, text]));
  return parser
    .replace(/^ *const peg\$c\d+ = .*\n/gm, "")
    .replace(/input\.substr\(peg\$currPos, \d+\) === (peg\$c\d+)/g, (_, name: string) => {
      const first = (JSON.parse(literals.get(name) as string) as string).charCodeAt(0);
      return `input.charCodeAt(peg$currPos) === ${first} && input.startsWith(${name}, peg$currPos)`;
    })
    .replace(/peg\$c\d+\b/g, (name) => literals.get(name) as string);
}

/** Most of a run is parsed before V8 would have inlined this call. */
function withOffsetsInPlace(parser: string): string {
  return parser.replace(/(?<!function |[\w.$])offset\(\)/g, () => "peg$savedPos");
}
