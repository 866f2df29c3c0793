import { join } from "node:path";
import { sum } from "./answers.js";
import { expectPasses, expectText } from "./checks.js";
import { type Bench, type Command, fluxtest, measure } from "./measure.js";
import { generateMetrics, makeFolder, writeAnnotatedCsv, writeLineProtocol, writePlainCsv } from "./metrics.js";
import { type Report, showCost, showCount } from "./report.js";

const ROWS = 100_000;
const GOLDEN_TEST = 'import "csv"\n\ntestcase all_rows {\n    csv.from(file: "metrics.csv")\n}\n';

const WORKLOADS: readonly (readonly [name: string, title: string, prepare: (bench: Bench) => Command])[] = [
  ["conformance", "The conformance suite, `fluxtest --ci`", conformanceCommand],
  ["lines", "A bucket from line protocol", (bench) => bucketCommand(bench, "metrics.lp", writeLineProtocol)],
  ["annotated", "A bucket from annotated CSV", (bench) => bucketCommand(bench, "annotated.csv", writeAnnotatedCsv)],
  ["plain", "A bucket from CSV with no types", (bench) => bucketCommand(bench, "plain.csv", writePlainCsv)],
  ["golden", "A golden", goldenCommand],
];

/** Work that the reference has no counterpart for. */
export function benchEveryday(bench: Bench): Report {
  const rows = WORKLOADS.filter(([name]) => bench.wants(`everyday/${name}`)).map(([name, title, prepare]) => [
    name === "conformance" ? title : `${title}, ${showCount(ROWS)} rows`,
    showCost(measure(bench, [prepare(bench)])[0]),
  ]);
  return { title: "Fixtures and goldens", header: ["Workload", "fluxtest"], rows };
}

function conformanceCommand(): Command {
  return { argv: fluxtest("--ci"), cwd: process.cwd(), check: expectText(" passed, 0 failed") };
}

function bucketCommand(bench: Bench, file: string, write: typeof writePlainCsv): Command {
  const metrics = generateMetrics(ROWS);
  const total = sum(metrics.map(({ values }) => sum(values)));
  const test = `import "array"
import "fluxtest"
import "testing"

testcase total {
    fluxtest.bucket(name: "metrics", file: "${file}")
    got = from(bucket: "metrics") |> range(start: 2024-01-01T00:00:00Z) |> group() |> sum() |> keep(columns: ["_value"])
    testing.diff(got: got, want: array.from(rows: [{_value: ${total.toFixed(2)}}]), epsilon: 0.001)
}
`;
  const cwd = makeFolder(bench.folder, `bucket-${file}`, { "bucket_test.flux": test });
  write(join(cwd, file), metrics);
  return { argv: fluxtest(), cwd, check: expectPasses(1) };
}

function goldenCommand(bench: Bench): Command {
  const cwd = makeFolder(bench.folder, "golden", { "golden_test.flux": GOLDEN_TEST });
  writeAnnotatedCsv(join(cwd, "metrics.csv"), generateMetrics(ROWS));
  measure(bench, [{ argv: fluxtest("--update"), cwd, check: expectPasses(1) }], 1);
  return { argv: fluxtest("--ci"), cwd, check: expectPasses(1) };
}
