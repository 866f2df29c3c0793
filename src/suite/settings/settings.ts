import { dirname, join } from "node:path";
import { DEFAULT_LIMITS, type Limits } from "../../base/limits.js";
import { suiteError } from "../../diagnostics/diagnostic.js";
import { Boundary } from "../../sandbox/fileSandbox.js";
import { Duration } from "../../values/duration.js";
import { parseTime } from "../../values/time.js";
import { findUpward, isArchiveName, isLink, isWithin, pathKind, shownPath, spelledFrom } from "../paths.js";
import type { Options } from "./options.js";
import { OPTION_NAMES, OPTION_TABLE } from "./optionTable.js";
import { CONFIGURATION_FILE, readConfiguration } from "./readConfiguration.js";
import { linkGuard, refuseReach } from "./untrusted.js";

const DEFAULT_NOW = "2030-01-01T00:00:00Z";
const DEFAULT_TIMEOUT = "60s";

export interface GoldenSettings {
  readonly folder: string;
  /** The folder that it mirrors. Files elsewhere have no goldens. */
  readonly base: string;
}

/** The configuration and the flags as one, with defaults filled in and paths absolute. It is plain data. */
export interface Settings extends Omit<Options, "golden" | "now" | "timeout" | "shard"> {
  readonly cwd: string;
  readonly root: string;
  /** What this run was given on top of the configuration. */
  readonly given: Options;
  readonly tests: string;
  readonly path: readonly string[];
  readonly limits: Limits;
  readonly nowNanoseconds: bigint;
  readonly timeoutMilliseconds: number;
  readonly shard?: { readonly index: number; readonly count: number };
  /** Present when goldens are in force. */
  readonly goldens?: GoldenSettings;
  /** Set by a command whose reports hold no charts. */
  readonly omitsCharts?: boolean;
}

/** Lays checked options over the project's configuration. */
export function resolveSettings(asked: Options, cwd: string): Settings {
  const { root, options: configured } = readConfiguration(cwd, asked, projectNamed(asked, cwd));
  const given = withOwnSpelling(asked, root, asked.tests ?? configured.tests);
  if (given.untrusted) refuseReach(root, configured, given);
  const { golden, now = DEFAULT_NOW, timeout = DEFAULT_TIMEOUT, shard, ...options } = merge(configured, given);
  if (options.update && options.ci) throw suiteError("goldens cannot be updated with --ci, which only checks them");
  if (options.update && shard) throw suiteError("goldens cannot be updated with --shard, which runs only a part");
  if (options.update && !isBuiltinEngine(options)) {
    throw suiteError("goldens cannot be updated with --engine: they are what another engine is held to");
  }

  if (options.trace && !isBuiltinEngine(options)) {
    throw suiteError("--trace watches the built-in engine, so it cannot go with --engine");
  }

  const tests = options.tests ?? root;
  const folder = golden ?? join(root, "golden");
  const inForce = golden !== undefined || options.update || holdsGoldens(folder);
  if (inForce && (given.golden === undefined || given.untrusted)) refuseLinkOut(root, folder);
  const [index, count] = shard?.split("/").map(Number) ?? [];
  return {
    ...options,
    cwd,
    root,
    given,
    tests,
    path: options.path?.length ? options.path : [tests],
    limits: { ...DEFAULT_LIMITS, ...options.limits },
    coverage: options.coverage ?? (options.coverageThreshold ?? given.lcov) !== undefined,
    nowNanoseconds: parseTime(now) ?? 0n,
    timeoutMilliseconds: Math.ceil(Number(Duration.parse(timeout)?.nanoseconds) / 1e6),
    shard: shard ? { index, count } : undefined,
    goldens: inForce ? { folder, base: goldenBase(given) ?? tests } : undefined,
  };
}

export function isBuiltinEngine({ engine = "builtin" }: Options | Settings): boolean {
  return engine === "builtin";
}

/** A link that leads nowhere stands for goldens that are missing, not for none. */
export function holdsGoldens(folder: string): boolean {
  return pathKind(folder) === "folder" || isLink(folder);
}

/** From a folder that is no project, paths that all lie in one project mean that project, with its goldens. */
function projectNamed({ path = [], golden, untrusted }: Options, cwd: string): string | undefined {
  if (path.length === 0 || golden !== undefined) return undefined;
  if (findUpward(cwd, CONFIGURATION_FILE) !== undefined || holdsGoldens(join(cwd, "golden"))) return undefined;
  const [root, ...others] = new Set(path.map((each) => findUpward(each, CONFIGURATION_FILE)));
  if (root === undefined || others.length > 0) return undefined;
  linkGuard({ untrusted, root: cwd })(root, shownPath(cwd, root));
  return root;
}

/** A golden is found by its test's path, which must therefore not depend on the links that led to the project. */
function withOwnSpelling(given: Options, root: string, tests = root): Options {
  const own = (path: string): string => spelledFrom(root, path);
  return {
    ...given,
    ...(given.path && { path: given.path.map((path) => spelledFrom(tests, own(path))) }),
    ...(given.golden !== undefined && { golden: own(given.golden) }),
  };
}

/** A link comes with a pull request as easily as a file does, and an update would write through it. */
function refuseLinkOut(root: string, folder: string): void {
  if (!isWithin(root, folder) || new Boundary([root]).allows(folder)) return;
  const hint = "if this is intended, name the folder that it leads to with --golden";
  throw suiteError("the folder of goldens is a link out of the project, or into .git or .env*", hint);
}

function merge(configured: Options, given: Options): Options {
  const merged: Record<string, unknown> = { ...configured, ...given };
  for (const name of OPTION_NAMES) {
    const [first, second] = [configured[name], given[name]];
    if (!OPTION_TABLE[name].adds || typeof first !== "object" || typeof second !== "object") continue;
    merged[name] = Array.isArray(first) ? first.concat(second) : { ...first, ...second };
  }
  return merged;
}

/** With `--golden`, the goldens mirror the one path given. */
function goldenBase({ golden, path: paths = [] }: Options): string | undefined {
  if (golden === undefined || paths.length === 0) return undefined;
  const kind = pathKind(paths[0]);
  if (paths.length > 1 || !kind) throw suiteError("--golden needs one path to mirror: a folder, a file or an archive");
  return kind === "folder" || isArchiveName(paths[0]) ? paths[0] : dirname(paths[0]);
}
