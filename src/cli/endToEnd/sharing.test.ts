// What a run does once, for all its testcases.
import t from "tap";
import { COMMAND, Project, testFile } from "../project.support.js";

const ANNOTATIONS = "#datatype,string,long,string\n#group,false,false,true\n#default,_result,,\n,result,table,host\n";
const csvTest = (...testcases: string[]) => `import "csv"\n${testFile(...testcases)}`;
const counting = (name: string, from: string, rows: number) =>
  `testcase ${name} { testing.assertEqualValues(got: length(arr: ${from} |> findColumn(fn: (key) => true, column: "host")), want: ${rows}) }`;

t.test("each testcase that reads the same CSV gets its hazard", async (t) => {
  const csv = `${ANNOTATIONS},,0,a\n,,0,b\n`;
  const reads = [`csv.from(csv: "${csv}")`, 'csv.from(file: "data.csv")'];
  const testcases = [...reads, ...reads].map((from, index) => counting(`case${index}`, from, 2));
  const { cases } = new Project(t, { "data.csv": csv, "a_test.flux": csvTest(...testcases) }).report();
  t.same(
    cases.map(({ status, warnings }) => [status, ...warnings.map(({ code }) => code)]),
    testcases.map(() => ["passed", "stale-key"]),
  );
});

t.test("CSV that was read in one mode is read anew in the other", async (t) => {
  const csv = `${ANNOTATIONS},,0,a\n`;
  const testcases = [`csv: "${csv}"`, 'file: "data.csv"'].flatMap((source, index) => [
    counting(`annotated${index}`, `csv.from(${source})`, 1),
    `testcase raw${index} { testing.assertEqualValues(got: (csv.from(${source}, mode: "raw") |> findRecord(fn: (key) => true, idx: 0))["#datatype"], want: "#group") }`,
  ]);
  t.match(new Project(t, { "data.csv": csv, "a_test.flux": csvTest(...testcases) }).run(), {
    code: 0,
    stdout: "4 passed",
  });
});

t.test("the command's compiled form is still used once a large run has changed V8's flags", async (t) => {
  const text = `import "strings"\n${testFile('testcase one { testing.assertEqualValues(got: strings.strlen(v: "a"), want: 1) }')}`;
  const files = Array.from({ length: 150 }, (_, index) => [`f${index}_test.flux`, text]);
  const project = new Project(t, {
    ...Object.fromEntries(files),
    "watch.cjs": `const vm = require("node:vm");
      vm.Script = class extends vm.Script {
        constructor(text, options) {
          super(text, options);
          if (options?.cachedData) process.stderr.write(this.cachedDataRejected ? "-" : "+");
        }
      };`,
  });
  for (const jobs of [1, 2]) {
    t.match(project.shell(`"$0" -r ./watch.cjs "${COMMAND}" -j ${jobs}`), { code: 0, stderr: /^(\++-){0,2}\++$/ });
  }
});
