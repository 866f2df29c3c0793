import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ANSWERS, sum, type WorkloadName } from "./answers.js";
import { expectRows } from "./checks.js";
import { type Bench, type Command, fluxtest, measure } from "./measure.js";
import { generateMetrics, makeFolder, type Series, writeAnnotatedCsv } from "./metrics.js";
import { atLeast, atMost, type Report, showCost, showCount, showRatio, UNMEASURED } from "./report.js";

/** The join is smaller, because the reference needs gigabytes for a million rows. */
const ROWS = { downsample: 1e6, map: 1e6, pivot: 1e6, sort: 1e6, reduce: 1e6, join: 1e5 };

export interface DataSet {
  readonly folder: string;
  readonly metrics: readonly Series[];
}

export function makeDataSet(bench: Bench, name: string, rows: number, tables?: number): DataSet {
  const [folder, metrics] = [makeFolder(bench.folder, name), generateMetrics(rows, tables)];
  writeAnnotatedCsv(join(folder, "metrics.csv"), metrics);
  return { folder, metrics };
}

/** Runs a script of workloads/ on a data set. `program` is what goes in front of `--format`. */
export function workloadCommand(name: WorkloadName, { folder, metrics }: DataSet, program = fluxtest("run")): Command {
  const file = `${name}.flux`;
  writeFileSync(join(folder, file), readFileSync(join("scripts/bench/workloads", file)));
  return { argv: [...program, "--format", "csv", file], cwd: folder, check: expectRows(ANSWERS[name](metrics)) };
}

export function benchData(bench: Bench): Report {
  const dataSets = new Map<number, DataSet>();
  const speedUps: number[] = [];
  const names = (Object.keys(ROWS) as (keyof typeof ROWS)[]).filter((name) => bench.wants(`data/${name}`));
  const rows = names.map((name) => {
    const size = ROWS[name];
    const data = dataSets.get(size) ?? makeDataSet(bench, `data-${size}`, size);
    dataSets.set(size, data);
    const commands = [workloadCommand("read", data), workloadCommand(name, data)];
    if (bench.flux) commands.push(workloadCommand(name, data, [bench.flux]));
    const [floor, ours, theirs] = measure(bench, commands);
    if (theirs) speedUps.push(theirs.seconds / ours.seconds);
    return [
      `\`${name}\`, ${showCount(size)} rows`,
      showCost(ours),
      showCost(theirs),
      theirs ? atLeast(theirs.seconds / ours.seconds, 5) : UNMEASURED,
      theirs ? atMost(ours.megabytes / theirs.megabytes, 1) : UNMEASURED,
      `${showRatio(ours.seconds / floor.seconds)} of ${floor.seconds.toFixed(2)} s`,
    ];
  });
  if (speedUps.length === Object.keys(ROWS).length) {
    rows.push(["Geometric mean", "", "", atLeast(Math.exp(sum(speedUps.map(Math.log)) / speedUps.length), 10), "", ""]);
  }
  const header = ["Workload", "fluxtest", "`flux`", "Speed-up", "Memory ratio", "Against reading alone"];
  return { title: "Data workloads", header, rows };
}
