// Turns each module of the command into a function that gives an array of its exports, and each use of an import into
// `(name ??= $(module, index))`. So a module runs when one of its exports is first used, not when it is imported.
// esbuild works out the scopes: in its CommonJS output, every use of an import reads `import_file.name`.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { transform } from "esbuild";

export interface LinkedModule {
  readonly name: string;
  /** A function expression. */
  readonly code: string;
}

interface Translation {
  /** Without its imports and exports. */
  readonly body: string;
  /** The file or package behind each of esbuild's `import_file` variables. */
  readonly imports: ReadonlyMap<string, string>;
  /** The expression for each exported name. */
  readonly exports: ReadonlyMap<string, string>;
  /** The files of `export *`. */
  readonly stars: readonly string[];
  /** The numbers of its enums' members, by names such as "Byte.Comma". */
  readonly enumMembers: ReadonlyMap<string, string>;
}

type Translations = ReadonlyMap<string, Translation>;

/** The code never stands in a web page, so "</script" needs no disguise. */
export const TARGET = { target: "node20", supported: { "inline-script": false } };

/** Stands for the object of all of a module's exports, as `import *` and `import()` give it. */
const NAMESPACE = "$all";
const USE = /\(0, (import_\w+)\.([\w$]+)\)|\b(import_\w+)\.([\w$]+)/g;
const MEMBER_USE = /\b(import_\w+)\.(\w+\.\w+)/g;
const ENUM_MEMBER = /^ +(\w+?)\d*\[\w+\["(\w+)"\] = (-?\d+)\] = /gm;
const REQUIRE = /^(?:var (import_\w+) = )?(?:__toESM\()?require\("(.+?)"\).*;\n/gm;
const STAR = /^__reExport\(\w+, require\("(.+?)"\).*;\n/gm;
const DYNAMIC_IMPORT = /\bimport\("([^"]+)"\)/g;
const PREAMBLE = /^(?:.*?^__export\(\w+, \{\n(.*?)^\}\);\n|.*?)^module\.exports = __toCommonJS\(\w+\);\n/ms;

/** Every module that `entry` can reach. A module's number is its place here, and the first exports the entry's namespace. */
export async function linkModules(entry: string): Promise<LinkedModule[]> {
  const translations = new Map<string, Translation>();
  await translateFrom(entry, translations, new Set([entry]));
  const linker = new Linker(translations);
  return linker.linkFrom(entry);
}

async function translateFrom(file: string, into: Map<string, Translation>, seen: Set<string>): Promise<void> {
  const translation = await translate(file);
  into.set(file, translation);
  const dynamic = [...translation.body.matchAll(DYNAMIC_IMPORT)].map(([, path]) => locate(path, file));
  const named = new Set([...translation.imports.values(), ...translation.stars, ...dynamic]);
  const fresh = [...named].filter((target) => isOurs(target) && !seen.has(target));
  for (const target of fresh) seen.add(target);
  await Promise.all(fresh.map((target) => translateFrom(target, into, seen)));
}

async function translate(file: string): Promise<Translation> {
  const text = readFileSync(file, "utf8");
  const source = file.endsWith(".json")
    ? `export default ${text}`
    : text.replace(/^import \* as (\w+) from/gm, `import { ${NAMESPACE} as $1 } from`);
  const { code } = await transform(source, {
    sourcefile: file,
    loader: "ts",
    format: "cjs",
    ...TARGET,
    define: { "import.meta.url": "$url.href" },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
  const [preamble = "", exported = ""] = PREAMBLE.exec(code) ?? [];
  const rest = code.slice(preamble.length);
  const body = rest.replace(REQUIRE, "").replace(STAR, "");
  // The preamble is dropped, and with it any helper that stands in for newer syntax, such as `using`.
  const helper = [...preamble.matchAll(/^var (__\w+) =/gm)].find(([, name]) => body.includes(`${name}(`));
  if (helper) throw new Error(`${file} uses syntax that Node 20 lacks, for which esbuild calls ${helper[1]}`);
  return {
    body,
    imports: new Map([...rest.matchAll(REQUIRE)].map(([, name, path]) => [name, locate(path, file)])),
    exports: new Map([...exported.matchAll(/^ {2}(\S+): \(\) => (.+?),?$/gm)].map(([, name, value]) => [name, value])),
    stars: [...rest.matchAll(STAR)].map(([, path]) => locate(path, file)),
    enumMembers: new Map(
      [...body.matchAll(ENUM_MEMBER)].map(([, name, member, value]) => [`${name}.${member}`, value]),
    ),
  };
}

/** Our files start with "./". Anything else is a package, or one of Node's modules. */
function locate(specifier: string, importer: string): string {
  if (!specifier.startsWith(".")) return specifier;
  const path = `./${posix.join(posix.dirname(importer), specifier)}`;
  return path.endsWith("/grammar.js") ? path : path.replace(/\.js$/, ".ts");
}

function isOurs(target: string): boolean {
  return target.startsWith("./");
}

class Linker {
  readonly #translations: Translations;
  readonly #numbers = new Map<string, number>();
  readonly #pending: (() => LinkedModule)[] = [];

  constructor(translations: Translations) {
    this.#translations = translations;
  }

  linkFrom(entry: string): LinkedModule[] {
    this.#load(entry, NAMESPACE);
    const modules: LinkedModule[] = [];
    for (const link of this.#pending) modules.push(link());
    return modules;
  }

  /** The expression that loads an export. A re-export goes straight to the module that defines it. */
  #load(file: string, name: string): string {
    if (!isOurs(file)) return `$require("${file}")${name === NAMESPACE || name === "default" ? "" : `.${name}`}`;
    if (name === NAMESPACE) return `$(${this.#number(`${file} (namespace)`, () => this.#namespace(file))}, 0)`;
    const { imports, exports, stars } = this.#translationOf(file);
    const value = exports.get(name);
    if (value === undefined) {
      const star = stars.find((other) => this.#namesOf(other).includes(name));
      if (!star) throw new Error(`${file} does not export ${name}`);
      return this.#load(star, name);
    }
    const [variable, member] = value.split(".");
    const origin = imports.get(variable);
    if (origin) return this.#load(origin, member);
    return `$(${this.#number(file, () => this.#module(file))}, ${this.#ownExports(file).indexOf(value)})`;
  }

  #number(name: string, write: () => string): number {
    const number = this.#numbers.get(name) ?? this.#pending.push(() => ({ name, code: write() })) - 1;
    this.#numbers.set(name, number);
    return number;
  }

  #module(file: string): string {
    const { body, imports } = this.#translationOf(file);
    const variables = new Set<string>();
    const linked = body
      // These stand in the loops over a file's bytes, where a look-up would cost more than the comparison.
      .replace(MEMBER_USE, (use: string, holder: string, member: string) => {
        const value = this.#translations.get(imports.get(holder) ?? "")?.enumMembers.get(member);
        return value === undefined ? use : `(${value})`;
      })
      .replace(USE, (use: string, ...groups: (string | undefined)[]) => {
        const [holder = "", name = ""] = groups[0] ? groups : groups.slice(2);
        const origin = imports.get(holder);
        if (!origin) return use;
        const variable = `${name}$${[...imports.keys()].indexOf(holder)}`;
        variables.add(variable);
        return `(${variable} ??= ${this.#load(origin, name)})`;
      })
      .replace(DYNAMIC_IMPORT, (_, path: string) => this.#dynamicImport(locate(path, file)));
    return moduleFunction([...variables], `${linked}return [${this.#ownExports(file).join(", ")}];`);
  }

  /** It runs the module at once, since a worker's is imported only for its effects. */
  #dynamicImport(file: string): string {
    const run = isOurs(file) ? `$(${this.#number(file, () => this.#module(file))}, 0); ` : "";
    return `(async () => { ${run}return ${this.#load(file, NAMESPACE)}; })()`;
  }

  #namespace(file: string): string {
    const names = this.#namesOf(file);
    const getters = names.map((name) => `get ${name}() { return $$${name} ??= ${this.#load(file, name)}; }`);
    return moduleFunction(
      names.map((name) => `$$${name}`),
      `return [{\n${getters.join(",\n")}\n}];`,
    );
  }

  #namesOf(file: string): string[] {
    const { exports, stars } = this.#translationOf(file);
    return [...new Set([...exports.keys(), ...stars.flatMap((star) => this.#namesOf(star))])].sort();
  }

  #ownExports(file: string): string[] {
    return [...this.#translationOf(file).exports.values()].filter((value) => !value.includes("."));
  }

  #translationOf(file: string): Translation {
    const translation = this.#translations.get(file);
    if (!translation) throw new Error(`${file} is not a module of the command`);
    return translation;
  }
}

function moduleFunction(variables: readonly string[], body: string): string {
  return `function () {\n${variables.length > 0 ? `var ${variables.join(", ")};\n` : ""}${body}\n}`;
}
