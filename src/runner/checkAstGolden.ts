import { compareAst } from "../goldens/compareAst.js";
import { GoldenDamage } from "../goldens/goldenDamage.js";
import { ACCEPT_HINT, damageMismatch, type GoldenMismatch } from "../goldens/goldenMismatch.js";
import type { PlannedFile } from "../suite/planRun.js";
import { astToJson } from "../syntax/astToJson.js";
import type { ParsedFile } from "../syntax/program.js";
import type { Failure } from "./events.js";
import type { GoldenKeeper } from "./goldenKeeper.js";

/** Holds a file's syntax tree to its golden at `path`, or updates that. */
export async function checkAstGolden(file: PlannedFile, path: string, keeper: GoldenKeeper): Promise<Failure[]> {
  if (!file.parsed) return [];
  if (!keeper.wantsAst(file.path)) {
    if (keeper.folder.holdsGolden(path) && (await keeper.discards(path))) keeper.write(path, undefined);
    return [];
  }
  const json = `${astToJson(file.parsed.ast)}\n`;
  const found = findMismatch(file.parsed, json, path, keeper);
  if (!found) return [];
  if (!found.isReplaceable || !(await keeper.accepts({ title: file.name, mismatches: [found.mismatch] }))) {
    return [{ kind: "golden", ...found.mismatch }];
  }
  keeper.write(path, json);
  return [];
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
    return found && { mismatch: { ...found, golden, hint: ACCEPT_HINT }, isReplaceable: true };
  } catch (error) {
    if (!(error instanceof GoldenDamage)) throw error;
    return { mismatch: damageMismatch(golden, error), isReplaceable: error.isReplaceable };
  }
}
