import { basename } from "node:path";
import { flatMap } from "../base/flatMap.js";
import { didYouMean } from "../base/nearMiss.js";
import { attempt, type Diagnostic, type Location, suiteError } from "../diagnostics/diagnostic.js";
import { type Features, SCRIPT_FEATURES } from "../interpreter/features.js";
import { importName, keyName, type MemberAssignment, type Statement, type StringLiteral } from "../syntax/ast.js";
import { locateIn, type ParsedFile, type Program, type ProgramStatement, scriptProgram } from "../syntax/program.js";
import { ancestry, type Declaration } from "./ancestry.js";
import { MODULE_FILE, type Modules } from "./modules.js";
import { parameterSets, splitName } from "./parameterSets.js";
import { type ExpectedError, isAbstract, readAttributes } from "./readAttributes.js";
import type { Suite } from "./suite.js";
import { isErrorFile } from "./testFile.js";

/** A testcase with all that it inherits, or a `*_error.flux` file, ready for an engine. */
export interface Testcase {
  readonly kind: "testcase" | "script";
  readonly location: Location;
  readonly program: Program;
  readonly features: Features;
  readonly tags: readonly string[];
  readonly warnings: readonly Diagnostic[];
  /** The codes of the warnings that it, or the configuration, silences. */
  readonly allow: readonly string[];
  /** Whether a golden holds its output. */
  readonly hasGolden: boolean;
  readonly expectedError?: ExpectedError;
  /** Of a `*_error.flux` file that does not parse. Its program then has the source, and no statements. */
  readonly syntaxError?: Diagnostic;
}

/** The names of a file's testcases, each with its line. A `*_error.flux` file is one, named after the file. */
export function listTestcases(suite: Suite, path: string): { name: string; line: number }[] {
  if (isErrorFile(path)) return [{ name: basename(path, ".flux"), line: 1 }];
  const file = suite.load(path);
  return [...file.testcases.values()].flatMap((node) => {
    if (isAbstract(node)) return [];
    const { name, start } = node.id;
    const line = file.parsed.source.positionAt(start).line;
    // One that cannot be put together is listed as it stands, so that it runs, and says why.
    const sets = attempt(() => parameterSets(ancestry(suite, { file, node }))).value;
    if (!sets) return { name, line };
    const isOwn = node.attributes?.some((attribute) => attribute.name === "each");
    return [...sets].map(([label, set]) => ({ name: `${name}[${label}]`, line: isOwn ? set.line : line }));
  });
}

/**
 * The tags of a testcase that has been listed. One that cannot be put together has none, so it runs, and says why.
 * Each file that it extends is added to `sought`.
 */
export function tagsOf(suite: Suite, path: string, name: string, sought: Set<string>): readonly string[] {
  if (isErrorFile(path)) return [];
  const file = suite.load(path);
  const node = file.testcases.get(splitName(name)[0]);
  const chain = node && attempt(() => ancestry(suite, { file, node }, sought)).value;
  if (!chain?.some((declaration) => declaration.file.maySetTags)) return [];
  return attempt(() => loadTestcase(suite, path, name)).value?.tags ?? [];
}

/** Throws a diagnostic if it cannot be put together. */
export function loadTestcase(suite: Suite, path: string, name: string): Testcase {
  if (isErrorFile(path)) return loadErrorFile(suite, path);
  const file = suite.load(path);
  const gone = (): Error => suiteError(`${file.parsed.source.name} changed during the run, and no longer has ${name}`);
  const [block, label] = splitName(name);
  const node = file.testcases.get(block);
  if (!node) throw gone();
  const chain = ancestry(suite, { file, node });
  const sets = parameterSets(chain);
  const set = label === undefined ? undefined : sets?.get(label);
  if (!set && (sets || label !== undefined)) throw gone();
  const program = composeProgram(chain, set?.binding);
  const { features, allow, hasGolden, warnings, expectedError } = readAttributes(chain);
  return {
    kind: "testcase",
    location: locateIn(file.parsed, node.id),
    program,
    features: Object.keys(features).length === 0 ? suite.features : { ...suite.features, ...features },
    warnings,
    allow: [...(suite.files.settings.allow ?? []), ...allow],
    expectedError,
    hasGolden,
    tags: readTags(program, suite.modules),
  };
}

function loadErrorFile(suite: Suite, path: string): Testcase {
  const { value, error } = attempt(() => suite.load(path).parsed);
  const file = value ?? {
    source: suite.files.read(path),
    ast: { type: "File", start: 0, end: 0, package: null, imports: [], body: [] },
  };
  return {
    kind: "script",
    location: locateIn(file, { start: 0, end: 0 }),
    program: scriptProgram(file),
    features: { ...SCRIPT_FEATURES, ...suite.files.settings.features },
    tags: [],
    hasGolden: true,
    warnings: [],
    allow: suite.files.settings.allow ?? [],
    syntaxError: error,
  };
}

/**
 * A testcase's program: the helpers' statements, each file's shared statements with the child's first, the record
 * `each`, and then its body with `super()` filled in.
 */
function composeProgram(chain: readonly Declaration[], each: ProgramStatement | undefined): Program {
  const files = [...new Set(chain.map(({ file }) => file))];
  const helpers = [...new Set(flatMap(files, ({ linked }) => linked.helpers))];
  const parts = [
    ...helpers.map((helper) => scriptProgram(helper).statements),
    ...files.map(({ shared }) => shared),
    each ? [each] : [],
    chain.reduceRight(fillBody, []),
  ];
  return {
    files: files.map(({ linked }) => linked.parsed).concat(helpers),
    statements: flatMap(parts, (part) => part),
  };
}

function fillBody(inherited: ProgramStatement[], { file, node }: Declaration): ProgramStatement[] {
  const { parsed } = file.linked;
  const [call, another] = node.block.body.filter(isSuperCall);
  if (node.extends && !call) {
    const hint = "call super() as a statement of its body, where the parent's body belongs";
    throw suiteError(`${node.id.name} extends a testcase but never calls super()`, hint, locateIn(parsed, node.id));
  }
  if (call && !node.extends) {
    throw suiteError(
      `super() has nothing to run: ${node.id.name} extends no testcase`,
      undefined,
      locateIn(parsed, call),
    );
  }
  if (another) throw suiteError("super() may be called only once", undefined, locateIn(parsed, another));
  const own = node.block.body.map((statement) => ({ file: parsed, statement }));
  return call ? flatMap(own, (entry) => (entry.statement === call ? inherited : [entry])) : own;
}

function isSuperCall(statement: Statement): boolean {
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "CallExpression") return false;
  const { callee, arguments: given } = statement.expression;
  return callee.type === "Identifier" && callee.name === "super" && given.length === 0;
}

/** Every tag that `option testing.tags` gives in a program. They are read before it runs, so they must be literals. */
function readTags({ statements }: Program, modules: Modules): string[] {
  const tags = new Set<string>();
  for (const { file, statement } of statements) {
    if (statement.type !== "OptionStatement" || statement.assignment.type !== "MemberAssignment") continue;
    if (!setsTags(statement.assignment, file)) continue;
    const { init } = statement.assignment;
    if (init.type !== "ArrayExpression" || !init.elements.every((tag) => tag.type === "StringLiteral")) {
      throw suiteError("testing.tags must be a list of string literals", undefined, locateIn(file, init));
    }
    for (const tag of init.elements) tags.add(declaredTag(tag, file, modules));
  }
  return [...tags];
}

function setsTags({ member: { object, property } }: MemberAssignment, { ast }: ParsedFile): boolean {
  if (object.type !== "Identifier" || keyName(property) !== "tags") return false;
  return ast.imports.some(
    (declaration) => declaration.path.value === "testing" && importName(declaration) === object.name,
  );
}

/** A misspelt tag would skip its testcase for good. */
function declaredTag(tag: StringLiteral, file: ParsedFile, modules: Modules): string {
  const declared = file.source.path === undefined ? undefined : modules.of(file.source.path)?.tags;
  if (!declared || declared.includes(tag.value)) return tag.value;
  const hint = didYouMean(tag.value, declared) ?? `add it to "tags" in ${MODULE_FILE}`;
  throw suiteError(`the tag "${tag.value}" is not one that its module declares`, hint, locateIn(file, tag));
}
