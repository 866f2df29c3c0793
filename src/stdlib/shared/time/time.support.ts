import { builtinEngine } from "../../../engines/builtinEngine.js";
import { DEFAULT_NOW, type Outcome } from "../../../engines/engine.js";
import { SCRIPT_FEATURES } from "../../../interpreter/features.js";
import { DEFAULT_LIMITS } from "../../../syntax/limits.js";
import { parse } from "../../../syntax/parse.js";
import { scriptProgram } from "../../../syntax/program.js";
import { Source } from "../../../syntax/source.js";

export function runScript(text: string): Promise<Outcome> {
  const settings = { readable: [], allowNet: [], secrets: {}, limits: DEFAULT_LIMITS, storage: false, coverage: false };
  const program = scriptProgram(parse(new Source("script.flux", text)));
  return builtinEngine(settings).run({ kind: "script", program, now: DEFAULT_NOW, features: SCRIPT_FEATURES });
}
