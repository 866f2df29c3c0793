import { attempt, suiteError } from "../diagnostics/diagnostic.js";
import { warning } from "../diagnostics/warnings.js";
import { compareAst } from "../goldens/compareAst.js";
import { ACCEPT_HINT, damageMismatch, GoldenDamage, type GoldenMismatch } from "../goldens/goldenMismatch.js";
import type { AgendaCase, AgendaFile } from "../suite/agenda.js";
import type { KnownFailures } from "../suite/knownFailures.js";
import { isBuiltinEngine, type Settings } from "../suite/settings/settings.js";
import type { Suite } from "../suite/suite.js";
import { isErrorFile } from "../suite/testFile.js";
import { argumentOf, keyName } from "../syntax/ast.js";
import { astToJson } from "../syntax/astToJson.js";
import type { ParsedFile } from "../syntax/program.js";
import { walk } from "../syntax/walk.js";
import type { CaseEvent, Failure, Skip } from "./events.js";
import type { GoldenKeeper } from "./goldenKeeper.js";
import { OutputGolden } from "./outputGolden.js";
import { rerunCommand } from "./rerunCommand.js";
import { EMPTY_RESULT, failureOf, type Task, type TaskResult } from "./task.js";
import type { Verdict } from "./verdict.js";

const BAILED: Skip = { cause: "bail", reason: "--bail stopped the run" };

export interface RunContext {
  readonly suite: Suite;
  readonly known: KnownFailures;
  /** Present when goldens are in force. */
  readonly keeper?: GoldenKeeper;
}

/** One test file's share of a run: its tasks, and the events that their results amount to. */
export class FileRun {
  /** Those that get an event. */
  readonly cases: readonly AgendaCase[];
  readonly tasks: readonly Task[];
  private readonly astPath: string | undefined;
  private readonly golden: OutputGolden | undefined;

  constructor(
    private readonly file: AgendaFile,
    private readonly context: RunContext,
  ) {
    const { keeper } = context;
    const { path, error, cases } = file;
    const isFilteredOut = cases.length > 0 && cases.every(({ skip }) => skip?.cause === "filter");
    const paths = error || isFilteredOut ? undefined : keeper?.folder.pathsOf(path);
    if (keeper && paths) {
      this.golden = new OutputGolden(file, paths.output, keeper);
      this.astPath = paths.ast;
      if (!keeper.settings.update) file.dependencies.add(paths.output).add(paths.ast);
    }
    this.cases = this.golden?.isUsable === false ? [] : cases.filter(({ inShard }) => inShard);
    const running = this.cases.filter(({ skip }) => !skip);
    const explains = isBuiltinEngine(context.suite.files.settings);
    this.tasks = running.map(({ name }, index) => ({
      path,
      name,
      explains,
      golden: this.golden?.sectionOf(name, index === running.length - 1),
    }));
  }

  /** `nextResult` gives the result of each task in turn. Nothing more is checked once `hasBailed` says so. */
  async *events(nextResult: () => Promise<TaskResult>, hasBailed: () => boolean): AsyncGenerator<Verdict> {
    const isReached = !hasBailed();
    let allPassed = true;
    for (const item of this.cases) {
      const skip = item.skip ?? (hasBailed() ? BAILED : undefined);
      const event = skip ? this.skipped(item, skip) : await this.judged(item, await nextResult());
      allPassed &&= event.status === "passed";
      if (event.status !== "passed" && !this.golden?.holds(item.name)) this.context.keeper?.unrecorded.add(item.name);
      yield event;
    }
    const failures = isReached ? await this.checkFile(allPassed) : [];
    if (failures.length > 0) yield { type: "file-failure", file: this.file.name, failures };
  }

  private async checkFile(allPassed: boolean): Promise<Failure[]> {
    const { file, astPath, golden } = this;
    const { suite, keeper } = this.context;
    if (file.error) return file.inShard ? [failureOf(file.error)] : [];
    if (!keeper || !golden || astPath === undefined) return [];
    return [...golden.finish(allPassed), ...(file.inShard ? await checkAstGolden(suite, file, astPath, keeper) : [])];
  }

  private async judged(item: AgendaCase, result: TaskResult): Promise<CaseEvent> {
    const { suite, known } = this.context;
    for (const path of result.filesRead) this.file.dependencies.add(path);
    if (result.unsupported !== undefined)
      return this.skipped(item, { cause: "unsupported", reason: result.unsupported });

    const entry = known.listed.get(item);
    // The output of a known failure is known to be wrong, so it never becomes a golden.
    const failures = [...result.failures, ...((await this.golden?.settle(item, result, !entry)) ?? [])];
    const passed = this.passed(item, result);
    if (failures.length === 0 && !entry) return passed;
    const rerun = rerunCommand(suite.files, this.file.path, item.name);
    if (failures.length > 0) return { ...passed, status: entry ? "known-failure" : "failed", failures, rerun };
    const { diagnostic } = suiteError("it passed, and is listed as a known failure", "remove the entry", entry);
    return { ...passed, status: "failed", failures: [failureOf(diagnostic)], rerun };
  }

  private skipped(item: AgendaCase, skip: Skip): CaseEvent {
    return { ...this.passed(item, EMPTY_RESULT), status: "skipped", skip };
  }

  private passed({ name, line, tags }: AgendaCase, result: TaskResult): CaseEvent {
    const { milliseconds, warnings, findings, trace, plannerExpectations } = result;
    const file = this.file.name;
    return {
      type: "case",
      file,
      line,
      name,
      tags,
      status: "passed",
      milliseconds,
      failures: [],
      warnings,
      ...(findings && { findings }),
      ...(trace && { trace }),
      ...(trace && this.context.suite.files.settings.trace && { showsTrace: true }),
      plannerExpectations,
    };
  }
}

/** Holds a file's syntax tree to its golden at `path`, or updates that. */
async function checkAstGolden(suite: Suite, file: AgendaFile, path: string, keeper: GoldenKeeper): Promise<Failure[]> {
  if (isErrorFile(file.path)) return [];
  if (!keeper.wantsAst(file.path)) {
    if (keeper.folder.holdsGolden(path)) keeper.orphans.push({ path });
    return [];
  }
  const { value: loaded, error } = attempt(() => suite.load(file.path));
  if (error) return [failureOf(error)];
  const json = `${astToJson(loaded.parsed.ast)}\n`;
  const found = findMismatch(loaded.parsed, json, path, keeper);
  if (!found) return [];
  if (!found.isReplaceable || !(await keeper.accepts({ title: file.name, mismatches: [found.mismatch] }))) {
    return [{ kind: "golden", ...found.mismatch }];
  }
  keeper.write(path, () => json);
  if (holdsSecret(loaded.parsed, keeper.settings.secret)) {
    const hint = 'if it is a real one, give it with --secret, or leave the file out of "ast" in fluxtest.json';
    keeper.warnings.push(
      warning("secret-in-golden", `${keeper.folder.nameOf(path)} holds a secret of ${file.name}`, hint),
    );
  }
  return [];
}

/** Whether a file spells out a secret that the run was given, or sets one itself. */
function holdsSecret({ ast }: ParsedFile, given: Settings["secret"] = {}): boolean {
  const values = Object.values(given).filter((value) => value !== "");
  let holds = false;
  walk(ast, (node) => {
    if (node.type === "StringLiteral" || node.type === "TextPart")
      holds ||= values.some((value) => node.value.includes(value));
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
    holds ||= keyName(node.callee.property) === "secret" && argumentOf(node, "value") !== undefined;
  });
  return holds;
}

function findMismatch(
  file: ParsedFile,
  json: string,
  path: string,
  { folder, settings }: GoldenKeeper,
): { mismatch: GoldenMismatch; isReplaceable: boolean } | undefined {
  const golden = folder.nameOf(path);
  try {
    const text = folder.read(path);
    const missing = { message: "there is no golden for the syntax tree" };
    const found = text === undefined ? missing : compareAst(text, json, file, { full: settings.verbose });
    return found && { mismatch: { hint: ACCEPT_HINT, ...found, golden }, isReplaceable: true };
  } catch (error) {
    if (!(error instanceof GoldenDamage)) throw error;
    return { mismatch: damageMismatch(golden, error), isReplaceable: error.isReplaceable };
  }
}
