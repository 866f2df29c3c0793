import { expectPasses, expectText } from "./checks.js";
import { type Bench, type Command, fluxtest, measure } from "./measure.js";
import { makeFolder } from "./metrics.js";
import { atMost, type Report, showCost } from "./report.js";

const ONE_TEST = `package one_test

import "testing"

testcase addition {
    testing.assertEqualValues(got: 1 + 1, want: 2)
}
`;
/** So short a run varies more, and costs little to repeat. */
const REPEATS = 5;

export function benchStart(bench: Bench): Report {
  const header = ["Workload", "fluxtest", "`flux test`", "`node -e 0`", "Against Node"];
  const report = { title: "Start-up", header, rows: [] };
  if (!bench.wants("start")) return report;

  const cwd = makeFolder(bench.folder, "start", { "one_test.flux": ONE_TEST });
  const commands: Command[] = [
    { argv: [process.execPath, "-e", "0"], cwd, check: () => {} },
    { argv: fluxtest("-p", "one_test.flux"), cwd, check: expectPasses(1) },
  ];
  if (bench.flux) {
    commands.push({ argv: [bench.flux, "test", "-p", "one_test.flux"], cwd, check: expectText("passed 1, failed 0") });
  }
  const [node, ours, theirs] = measure(bench, commands, REPEATS * bench.runs);
  const ratio = atMost(ours.seconds / node.seconds, 1.5);
  return { ...report, rows: [["One testcase", showCost(ours), showCost(theirs), showCost(node), ratio]] };
}
