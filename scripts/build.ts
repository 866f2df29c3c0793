// Generates the parser and bundles the command, the worker and the library into dist/.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const GRAMMAR = "src/syntax/grammar.peggy";
const PARSER = "src/syntax/grammar.js";
const ENTRY_POINTS = { fluxtest: "src/cli/main.ts", worker: "src/runner/worker.ts", index: "src/index.ts" };

async function generateParser(): Promise<void> {
  if (existsSync(PARSER) && statSync(PARSER).mtimeMs > statSync(GRAMMAR).mtimeMs) return;
  const { default: peggy } = await import("peggy");
  const parser = peggy.generate(readFileSync(GRAMMAR, "utf8"), {
    output: "source",
    format: "es",
    allowedStartRules: ["File", "Signature"],
    grammarSource: GRAMMAR,
  });
  writeFileSync(PARSER, parser);
}

async function bundle(): Promise<void> {
  for (const name of existsSync("dist") ? readdirSync("dist") : []) {
    if (name !== "types") rmSync(`dist/${name}`, { recursive: true });
  }
  await build({
    entryPoints: ENTRY_POINTS,
    outdir: "dist",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "warning",
  });
  chmodSync("dist/fluxtest.js", 0o755);
}

await generateParser();
await bundle();
