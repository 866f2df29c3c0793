import { makeDataSet, workloadCommand } from "./benchData.js";
import { expectPasses } from "./checks.js";
import { type Bench, type Command, fluxtest, measure } from "./measure.js";
import { makeFolder } from "./metrics.js";
import { atMost, type Report, showCost, showCount } from "./report.js";

interface Dimension {
  readonly unit: string;
  readonly size: number;
  readonly remark: string;
  readonly commandAt: (bench: Bench, size: number) => Command;
}

const IMPORTS = 'import "array"\nimport "testing"\n';

const DIMENSIONS: readonly Dimension[] = [
  {
    unit: "rows",
    size: 300_000,
    remark: "through `pivot.flux`",
    commandAt: (bench, size) => workloadCommand("pivot", makeDataSet(bench, `rows-${size}`, size)),
  },
  {
    unit: "tables",
    size: 5_000,
    remark: "of 10 rows through `downsample.flux`",
    commandAt: (bench, size) => workloadCommand("downsample", makeDataSet(bench, `tables-${size}`, 10 * size, size)),
  },
  {
    unit: "testcases",
    size: 1_000,
    remark: "in one file",
    commandAt: (bench, size) => {
      const text = IMPORTS + Array.from({ length: size }, (_, index) => testcase(index)).join("");
      return testsCommand(makeFolder(bench.folder, `testcases-${size}`, { "many_test.flux": text }), size);
    },
  },
  {
    unit: "files",
    size: 500,
    remark: "of one testcase",
    commandAt: (bench, size) => {
      const files = Array.from({ length: size }, (_, index) => [`sum${index}_test.flux`, IMPORTS + testcase(index)]);
      return testsCommand(makeFolder(bench.folder, `files-${size}`, Object.fromEntries(files)), size);
    },
  },
];

export function benchGrowth(bench: Bench): Report {
  const wanted = DIMENSIONS.filter(({ unit }) => bench.wants(`growth/${unit}`));
  const rows = wanted.map(({ unit, size, remark, commandAt }) => {
    const [small, large] = measure(bench, [commandAt(bench, size), commandAt(bench, 10 * size)]);
    return [
      `${showCount(size)} ${unit} ${remark}`,
      showCost(small),
      showCost(large),
      atMost(large.seconds / small.seconds, 12),
      atMost(large.megabytes / small.megabytes, 12),
    ];
  });
  return { title: "Growth", header: ["Workload", "At that size", "At ten times", "Time ratio", "Memory ratio"], rows };
}

function testsCommand(cwd: string, passes: number): Command {
  return { argv: fluxtest(), cwd, check: expectPasses(passes) };
}

function testcase(index: number): string {
  return `
testcase sum_${index} {
    got = array.from(rows: [{_value: ${index}}, {_value: 1}, {_value: -5}]) |> filter(fn: (r) => r._value >= 0) |> sum()
    testing.diff(got: got, want: array.from(rows: [{_value: ${index + 1}}]))
}
`;
}
