// Tests that exist and that a run would pass over: nobody sees them fail, so they must not go unsaid.

import type { Dirent } from "node:fs";
import { basename, extname, join } from "node:path";
import { attempt, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Site, Source } from "../diagnostics/source.js";
import { Warnings, warning } from "../diagnostics/warnings.js";
import { realPath } from "../sandbox/fileSandbox.js";
import { parse } from "../syntax/parse.js";
import type { Agenda } from "./agenda.js";
import { isTestFileName } from "./discover.js";
import { isSearched, readFolder } from "./disk.js";
import { isLink, isWithin, pathKind } from "./paths.js";
import { isAbstract } from "./readAttributes.js";
import { CONFIGURATION_FILE } from "./settings/readConfiguration.js";

/** Flux as editors and people misname it. A backup, such as `a_test.flux.orig`, is meant not to run. */
const MAY_BE_FLUX = /\.(flux(\.txt)?|flx|fux|fluxx)\s*$|[_.-]tests?(\.txt)?$/i;
const TESTCASE = /^[ \t]*(?:@.*\s)?testcase\s+\w+[^{\n]*\s*\{/m;
const ASSERTION = /\b(?:testing|fluxtest)\.(?:assert\w+|diff|shouldError)\s*\(/;

/** A doubt for each file that holds tests and is neither run nor used. */
export function overlookedTests(agenda: Agenda): Diagnostic[] {
  const { settings, suite, searched, files } = agenda;
  const doubts = new Warnings();
  const raise = (site: Site, message: string, hint: string): void =>
    doubts.raise({ code: "not-run", message, hint, site });
  for (const file of files.filter(({ isIdle }) => isIdle)) {
    const source = attempt(() => suite.load(file.path)).value?.parsed.source;
    const site = source && siteOf(ASSERTION, source);
    if (site)
      raise(site, `${file.name} has an assertion and no testcase, so it is not run`, "put it in a testcase block");
  }

  const listed = searched.flatMap((folder) => suite.files.list(folder));
  const others = [...listed, ...behindLinks(listed, agenda), ...(coversTests(agenda) ? outsideSearch(agenda) : [])];
  const used = new Set(files.flatMap(({ dependencies }) => [...dependencies]));
  const modules = settings.module ?? [];
  let unused = [...new Set(others)].filter((path) => MAY_BE_FLUX.test(path) && !used.has(path));
  unused = unused.filter((path) => !modules.some((module) => isWithin(module, path))).sort();
  const usedFiles = new Set(unused.length > 0 ? [...used].filter(isFlux).map((path) => realPath(path)) : []);
  for (const path of unused.filter((each) => !usedFiles.has(realPath(each)))) {
    const source = attempt(() => suite.files.read(path)).value;
    const site = source && testIn(source, agenda);
    if (site) raise(site, `${source.name} holds tests, and is not run`, mendFor(path, agenda));
  }
  return [...doubts.list, ...unfollowedLinks(listed, agenda)];
}

/** Whether the run searched all of the folder of tests, or all that the configuration names. */
export function coversTests({ settings: { given, tests }, searched }: Agenda): boolean {
  return given.path === undefined || searched.some((folder) => isWithin(folder, tests));
}

function isFlux(path: string): boolean {
  return path.endsWith(".flux");
}

function siteOf(pattern: RegExp, source: Source): Site | undefined {
  const code = source.text.replace(/^[ \t]*\/\/.*/gm, (comment) => " ".repeat(comment.length));
  const match = pattern.exec(code);
  return match ? { source, start: match.index, end: match.index + match[0].length } : undefined;
}

/** A deployed script may make assertions of its own, so they count only in a file that is named like a test. */
function testIn(source: Source, { settings }: Agenda): Site | undefined {
  const isNamedSo = /(^|[_.-])(tests?|spec)([_.-]|$)/i.test(basename(source.name));
  if (!source.text.includes("testcase") && !isNamedSo) return undefined;
  const body = attempt(() => parse(source, settings.limits)).value?.ast.body;
  if (!body) return siteOf(TESTCASE, source);
  const asserts = ({ type, start, end }: (typeof body)[number]): boolean =>
    isNamedSo && type === "ExpressionStatement" && ASSERTION.test(source.text.slice(start, end));
  const test = body.find((node) => node.type === "TestCaseStatement" && !isAbstract(node)) ?? body.find(asserts);
  return test && { source, start: test.start, end: test.start };
}

function mendFor(path: string, { searched }: Agenda): string {
  if (!isTestFileName(path)) return "end its name with _test.flux";
  return searched.some((folder) => isWithin(folder, path))
    ? 'a search follows no link to a folder; name the link under "path" in fluxtest.json'
    : 'move it to the folder of tests, or add it to "path" in fluxtest.json';
}

function folderLinks(listed: readonly string[]): string[] {
  return listed.filter((path) => !isFlux(path) && isLink(path) && pathKind(path) === "folder");
}

function behindLinks(listed: readonly string[], agenda: Agenda): string[] {
  const readable = folderLinks(listed).filter((link) => agenda.suite.files.boundary.allows(link));
  return readable.flatMap((link) => projectFiles(link, agenda));
}

/** Links behind which tests may lie, and which cannot be looked into. */
function unfollowedLinks(listed: readonly string[], { settings, suite: { files } }: Agenda): Diagnostic[] {
  const mayHoldTests = (link: string): boolean =>
    settings.untrusted || attempt(() => files.list(link)).value?.some(isTestFileName) !== false;
  const links = [
    ...files.brokenLinks.filter((path) => isTestFileName(path) || extname(path) === ""),
    ...folderLinks(listed).filter((link) => !files.boundary.allows(link) && mayHoldTests(link)),
  ];
  return links.map((link) =>
    warning(
      "not-run",
      `the link ${files.nameOf(link)} is not followed, so no test there is run`,
      "put the files in its place",
    ),
  );
}

function outsideSearch(agenda: Agenda): string[] {
  const { settings, searched } = agenda;
  return projectFiles(settings.root, agenda, [...searched, settings.goldens?.folder]);
}

/** The files below a folder of the project, as far as they can be listed. A project within it has its own runs. */
export function projectFiles(folder: string, agenda: Agenda, without: readonly (string | undefined)[] = []): string[] {
  const { cwd, root } = agenda.settings;
  const entries: Dirent[] = without.includes(folder) ? [] : (attempt(() => readFolder(folder, cwd)).value ?? []);
  if (folder !== root && entries.some(({ name }) => name === CONFIGURATION_FILE)) return [];
  return entries
    .filter(({ name }) => isSearched(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? projectFiles(path, agenda, without) : path;
    });
}
