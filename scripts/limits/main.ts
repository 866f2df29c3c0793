// Tries each abuse through the built command with the default limits, and prints a table of how it was stopped.
// Usage: tsx scripts/limits/main.ts [test|run|serve] [REGEX] [flags for the command]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { ABUSES, IMPORTS } from "./abuses.js";

const [mode = "test", only = "", ...flags] = process.argv.slice(2);
const imports = IMPORTS.map((path) => `import "${path}"\n`).join("");
const FINE = 'import "array"\narray.from(rows: [{v: "fine"}])';

interface Try {
  readonly files?: Record<string, string>;
  readonly args: string[];
  readonly input?: string;
  /** What shows that the command carried on, or ended in order. */
  readonly survived: RegExp;
}

const TRIES: Record<string, (statements: string) => Try> = {
  test: (statements) => ({
    files: {
      "a_test.flux": `${imports}@error("runtime", /./)\ntestcase abuse {\n${statements}\n}`,
      "b_test.flux": 'import "testing"\ntestcase after { testing.assertEqualValues(got: 1, want: 1) }',
    },
    args: ["test"],
    survived: /^1 passed, 1 failed/m,
  }),
  run: (statements) => ({ args: ["run", "-"], input: imports + statements, survived: /limit exceeded/ }),
  serve: (statements) => ({
    args: ["serve"],
    input: [imports + statements, FINE].map((script, id) => `${JSON.stringify({ id, script })}\n`).join(""),
    survived: /"id":1,"csv"/,
  }),
};

/** The shell reports the processor time, which a busy machine inflates less than it does the clock's. */
function measure({ files = {}, args, input, survived }: Try, cwd: string): { limit?: string; report: string } {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const line = 'ulimit -d 6000000; TIMEFORMAT="%U %S"; time timeout -s KILL 60 "$@"';
  const command = [process.execPath, resolve("dist/fluxtest.js"), ...args, ...flags];
  const { stdout, stderr } = spawnSync("bash", ["-c", line, "-", ...command], { cwd, input, encoding: "utf8" });
  const output = stdout + stderr;
  const [user, system] = stderr.trimEnd().split("\n").at(-1)?.split(" ").map(Number) ?? [];
  const limit = survived.test(output)
    ? /raise limits\.(\w+)|for the (stack)/.exec(output)?.findLast(Boolean)
    : undefined;
  return { limit, report: `${limit ?? `NOT STOPPED: ${output.slice(0, 400)}`} | ${(user + system).toFixed(1)}` };
}

const folder = mkdtempSync(join(tmpdir(), "fluxtest-limits-"));
// Members of a gzip file may follow one another, so this one unpacks to 4 GiB.
writeFileSync(join(folder, "bomb.lp.gz"), Buffer.concat(Array(4096).fill(gzipSync(Buffer.alloc(2 ** 20, "\n")))));
const points = gzipSync("2024-01-01T00:00:00Z,1\n".repeat(40_000));
writeFileSync(join(folder, "points.csv.gz"), Buffer.concat([gzipSync("time,v\n"), ...Array(400).fill(points)]));
console.log("| Try | Stopped by | Processor seconds |\n|---|---|---|");
for (const [name, statements] of ABUSES.filter(([name]) => new RegExp(only).test(name))) {
  const { limit, report } = measure(TRIES[mode](statements), folder);
  console.log(`| ${name} | ${report} |`);
  if (!limit) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
