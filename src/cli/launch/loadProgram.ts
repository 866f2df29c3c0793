import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import type { parts } from "./program.js";

export const PROGRAM_FILE = "program.cjs";
export const CACHE_FILE = "program.cache";

/**
 * Loads the bundle in `folder`. Compiling it would take longer than a small suite takes to
 * run, so the build saves V8's compiled form. V8 ignores one that another version of Node saved.
 */
export function loadProgram(folder: string): { parts: typeof parts; script: Script } {
  const [filename, cache] = [join(folder, PROGRAM_FILE), join(folder, CACHE_FILE)];
  const source = `(function (module, require, moduleUrl) {${readFileSync(filename, "latin1")}\n})`;
  const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
  const module = { exports: {} as { parts: typeof parts } };
  script.runInThisContext()(module, createRequire(filename), pathToFileURL(filename).href);
  return { parts: module.exports.parts, script };
}
