// Runs the *.test.ts files on tap. Arguments narrow the run to the files under those paths.
//
// The files of one folder of src/ are bundled into one program first: starting a process
// and a TypeScript loader for each file would take most of the time.

import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { buildSync } from "esbuild";
import { globSync } from "glob";
import { groupBy } from "../src/values/groupBy.js";

const OUTPUT = ".build";

const wanted = process.argv.slice(2);
const files = globSync("{src,scripts}/**/*.test.ts", { posix: true })
  .filter((file) => wanted.length === 0 || wanted.some((path) => file.startsWith(path)))
  .sort();
if (files.length === 0) {
  console.error(`no test file under ${wanted.join(", ")}`);
  process.exit(1);
}

const folders = groupBy(files, (file) => file.split("/").slice(0, -1).slice(0, 2).join("-"));

rmSync(OUTPUT, { recursive: true, force: true });
const programs = [...folders].map(([folder, members]) => {
  const outfile = `${OUTPUT}/${folder}.js`;
  buildSync({
    stdin: { contents: members.map((file) => `import "./${file}";`).join("\n"), resolveDir: "." },
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    sourcemap: "inline",
    logLevel: "warning",
  });
  return outfile;
});

const tap = ["node_modules/tap/dist/esm/run.mjs", "--disable-coverage", "--allow-empty-coverage", "--timeout=240"];
const run = spawnSync(process.execPath, [...tap, "--reporter=terse", ...programs], { stdio: "inherit" });
process.exitCode = run.status ?? 1;
