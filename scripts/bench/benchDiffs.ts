import { join } from "node:path";
import { expectPasses, expectText } from "./checks.js";
import { type Bench, fluxtest, measure } from "./measure.js";
import { generateMetrics, makeFolder, writeAnnotatedCsv } from "./metrics.js";
import { atMost, type Report, showCost, showCount } from "./report.js";

const ROWS = 100_000;
const TESTS = `import "csv"
import "testing"

got = csv.from(file: "got.csv")
want = csv.from(file: "want.csv")

testcase diff {
    testing.diff(got, want)
}

testcase read {
    counts = union(tables: [got |> count(), want |> count()])
    testing.assertEmpty(tables: counts |> filter(fn: (r) => r._value != ${ROWS}))
}
`;

/** A failing diff of one long table, against a testcase that reads the same two files and counts their rows. */
export function benchDiffs(bench: Bench): Report {
  const changes = bench.wants("diff") ? [10, ROWS] : [];
  const rows = changes.map((changed) => {
    const cwd = makeFolder(bench.folder, `diff-${changed}`, { "diff_test.flux": TESTS });
    const [series] = generateMetrics(ROWS, 1);
    const values = series.values.map((value, row) => (row % (ROWS / changed) === 0 ? value + 100 : value));
    writeAnnotatedCsv(join(cwd, "want.csv"), [series]);
    writeAnnotatedCsv(join(cwd, "got.csv"), [{ ...series, values: values.map((value) => Number(value.toFixed(2))) }]);
    const [diff, read] = measure(bench, [
      { argv: fluxtest("--test", "diff"), cwd, status: 1, check: expectText(` ${changed} changed`) },
      { argv: fluxtest("--test", "read"), cwd, check: expectPasses(1) },
    ]);
    const name = `${showCount(changed)} of ${showCount(ROWS)} rows changed`;
    return [name, showCost(diff), showCost(read), atMost(diff.seconds / read.seconds, 1.5)];
  });
  return { title: "Failing diffs", header: ["Workload", "Diff and report", "Reading both tables", "Ratio"], rows };
}
