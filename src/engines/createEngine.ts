import { DiagnosticError } from "../syntax/diagnostic.js";
import { builtinEngine } from "./builtinEngine.js";
import type { Engine, EngineSettings } from "./engine.js";

/** The engine that `--engine` names. With none, it is the built-in one. */
export async function createEngine(spec: string | undefined, settings: EngineSettings): Promise<Engine> {
  if (spec === undefined || spec === "builtin") return builtinEngine(settings);
  throw new DiagnosticError({ phase: "suite", message: `unknown engine ${JSON.stringify(spec)}` });
}
