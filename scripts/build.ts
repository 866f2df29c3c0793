// Generates the parser and bundles the command, the worker and the library into dist/.

import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { generateParser } from "./bundle/generateParser.js";
import { linkModules } from "./bundle/linkModules.js";
import { withSharedShapes } from "./bundle/sharedShapes.js";
import { writeProgram } from "./bundle/writeProgram.js";

const LAUNCHERS = ["src/cli/launch/fluxtest.ts", "src/cli/launch/worker.ts"];
const COMMON: BuildOptions = {
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

async function bundle(): Promise<void> {
  for (const name of existsSync("dist") ? readdirSync("dist") : []) {
    if (name !== "types") rmSync(`dist/${name}`, { recursive: true });
  }
  await Promise.all([
    build({ ...COMMON, entryPoints: ["src/index.ts"], outfile: "dist/index.mjs", format: "esm" }),
    build({ ...COMMON, entryPoints: LAUNCHERS, outdir: "dist", format: "cjs" }),
  ]);
  writeFileSync("dist/index.mjs", withSharedShapes(readFileSync("dist/index.mjs", "utf8")));
  chmodSync("dist/fluxtest.js", 0o755);
  // The launchers are CommonJS, which Node starts sooner than a module. The library and its types are modules.
  mkdirSync("dist/types", { recursive: true });
  writeFileSync("dist/package.json", '{"type": "commonjs"}\n');
  writeFileSync("dist/types/package.json", '{"type": "module"}\n');
}

await generateParser();
await bundle();
await writeProgram(await linkModules("./src/cli/launch/program.ts"));
