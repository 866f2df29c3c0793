import { basename, dirname } from "node:path";
import { type Bench, type Command, fluxtest, measure } from "./measure.js";
import { atLeast, type Report, showCost, UNMEASURED } from "./report.js";

/** The reference's own testcases. Both tools must pass them all, and agree on how many there are. */
export function benchSuite(bench: Bench): Report {
  const header = ["Workload", "fluxtest", "`flux test --parallel`", "Speed-up"];
  const report = { title: "The reference's suite", header, rows: [] };
  const { suite, flux } = bench;
  if (!suite || !bench.wants("suite")) return report;

  let passes: string | undefined;
  const run = (argv: string[], summary: RegExp): Command => ({
    argv: [...argv, "-p", basename(suite)],
    cwd: dirname(suite),
    check: (output) => {
      const count = summary.exec(output)?.[1];
      passes ??= count;
      if (count === undefined || count !== passes) throw new Error(`it did not pass ${passes ?? "all"} testcases`);
    },
  });
  const commands = [run(fluxtest(), /^(\d+) passed, 0 failed/m)];
  if (flux) commands.push(run([flux, "test", "--parallel"], /passed (\d+), failed 0/));
  const [ours, theirs] = measure(bench, commands);
  const speedUp = theirs ? atLeast(theirs.seconds / ours.seconds, 10) : UNMEASURED;
  return { ...report, rows: [[`${passes} testcases`, showCost(ours), showCost(theirs), speedUp]] };
}
