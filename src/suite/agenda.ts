import { attempt, type Diagnostic } from "../diagnostics/diagnostic.js";
import { type Discovery, discover } from "./discover.js";
import { shownPath } from "./paths.js";
import { type Candidate, type Exclusion, selection } from "./selection.js";
import type { Settings } from "./settings/settings.js";
import { Suite } from "./suite.js";
import { listTestcases, tagsOf } from "./testcase.js";
import { isErrorFile } from "./testFile.js";

export interface AgendaCase extends Candidate {
  readonly line: number;
  readonly skip?: Exclusion;
  /** Whether it falls to this shard. Without shards, all do. */
  readonly inShard: boolean;
}

/** It is plain data, so a worker can list a file. */
export interface AgendaFile {
  readonly path: string;
  readonly name: string;
  /** Whether it parses, and has no `testcase` block. */
  readonly isIdle: boolean;
  readonly error?: Diagnostic;
  readonly cases: readonly AgendaCase[];
  /** Whether the checks of the file as a whole fall to this shard. */
  readonly inShard: boolean;
  /** The files that its verdicts rest on. The run adds those that its testcases read. */
  readonly dependencies: Set<string>;
}

/** The test files that a run found, and which of their testcases it takes. */
export interface Agenda {
  readonly settings: Settings;
  readonly suite: Suite;
  /** The folders and archives that were searched for test files. */
  readonly searched: readonly string[];
  readonly files: readonly AgendaFile[];
}

/** Finds and parses the test files, and decides which testcases run. It is the same on every shard but for `inShard`. */
export function makeAgenda(settings: Settings): Agenda {
  return agendaOf(discover(settings));
}

export function agendaOf({ files, searched, paths }: Discovery): Agenda {
  const suite = new Suite(files);
  return { settings: files.settings, suite, searched, files: paths.map(fileLister(suite)) };
}

export function fileLister(suite: Suite): (path: string) => AgendaFile {
  const exclusionOf = selection(suite.files.settings);
  return (path) => agendaFileOf(suite, path, exclusionOf);
}

function agendaFileOf(suite: Suite, path: string, exclusionOf: ReturnType<typeof selection>): AgendaFile {
  const { root, shard } = suite.files.settings;
  const isInShard = (name: string): boolean =>
    !shard || stableHash(`${shownPath(root, path)}:${name}`) % shard.count === shard.index - 1;
  const file = { path, name: suite.files.nameOf(path), inShard: isInShard(""), dependencies: new Set([path]) };
  const { value: listed, error } = attempt(() => {
    suite.modules.of(path);
    return listTestcases(suite, path);
  });
  const addHelpers = (): void => {
    for (const each of [...file.dependencies])
      for (const helper of suite.helpers.importedBy(each)) file.dependencies.add(helper);
  };
  if (error) {
    addHelpers();
    return { ...file, isIdle: false, error, cases: [] };
  }

  const loaded = isErrorFile(path) ? undefined : suite.load(path);
  const packageName = loaded?.parsed.ast.package?.name.name.replace(/_test$/, "") ?? "main";
  const cases = listed.map(({ name, line }) => {
    const tags = tagsOf(suite, path, name, file.dependencies);
    return { name, packageName, tags, line, skip: exclusionOf({ name, packageName, tags }), inShard: isInShard(name) };
  });
  addHelpers();
  return { ...file, isIdle: loaded?.testcases.size === 0, cases };
}

/** Names the suite: its files, their text, and which testcases are selected. Shards are merged only if theirs agree. */
export function suiteHash({ settings, suite, files }: Agenda): string {
  let hash = stableHash("");
  for (const { path, error, cases } of files) {
    const text = error || isErrorFile(path) ? "" : (attempt(() => suite.files.read(path)).value?.text ?? "");
    const selected = cases.map(({ skip }) => (skip ? "-" : "+")).join("");
    hash = stableHash(text, stableHash(`${shownPath(settings.root, path)}:${selected}`, hash));
  }
  return hash.toString(16).padStart(8, "0");
}

const CARRIAGE_RETURN = 13;

/**
 * A 32-bit hash that is the same on every machine: FNV-1a, with MurmurHash3's last step so that its low
 * bits spread well. Carriage returns are left out, since checkouts differ in them.
 */
function stableHash(text: string, seed = 0x811c9dc5): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code !== CARRIAGE_RETURN) hash = Math.imul(hash ^ code, 0x01000193);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}
