import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import t from "tap";
import { failing, Project, passing, testFile, yielding } from "../project.support.js";

const DEEP = `${"déjà/".repeat(20)}deep`;
const FILES = {
  "fluxtest.root": "packed",
  "data.csv": "a\n1\n",
  "a_test.flux": `import "csv"\n${testFile('testcase reads { testing.diff(got: csv.from(file: "data.csv", mode: "raw"), want: array.from(rows: [{a: "1"}])) }')}`,
  [`${DEEP}/b_test.flux`]: 'testcase inherits extends "packed/a_test.reads" { super() }',
  "__MACOSX/._a_test.flux": "not Flux (",
};

function zip(files: Record<string, string>) {
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
}

t.test("archives run as folders do, without being unpacked", async (t) => {
  const project = new Project(t, {
    ...Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`source/${name}`, text])),
    "suite.zip": zip(FILES),
  });
  const pack = "tar -C source";
  t.equal(
    project.shell(
      `${pack} --format=ustar -cf ustar.tar . && ${pack} --format=pax -czf pax.tar.gz . && ${pack} -cf plain.tar .`,
    ).code,
    0,
  );
  project.remove("source");
  for (const archive of ["suite.zip", "ustar.tar", "pax.tar.gz", "plain.tar"]) {
    t.match(project.report(archive).cases, [
      { file: `${archive}/a_test.flux`, status: "passed" },
      { file: `${archive}/${DEEP}/b_test.flux`, status: "passed" },
    ]);
  }
  project.write({ "mine_test.flux": 'testcase mine extends "packed/a_test.reads" { super() }' });
  t.match(project.run("--module", "suite.zip"), { code: 0, stdout: "1 passed" });
  t.match(project.shell("head -c 1536 plain.tar > cut.tar; fluxtest cut.tar"), {
    code: 2,
    stderr: "its end is cut off",
  });
});

t.test("an archive that is damaged, too large, or points outside is refused", async (t) => {
  const damaged = Buffer.from(zipSync({ "a_test.flux": Buffer.from(testFile(failing("one"))) }, { level: 0 }));
  damaged.write("want: 1", damaged.indexOf("want: 2"));
  const noLongSize = Buffer.from(zip({ one: "" }));
  noLongSize.writeUInt32LE(0xffffffff, noLongSize.indexOf("PK\x01\x02") + 24);
  const archives = {
    "long.zip": [noLongSize, "its directory is damaged"],
    "text.zip": ["not an archive", "cannot read the archive text.zip"],
    "text.tar": ["x".repeat(1024), "the header at byte 0 is damaged"],
    "damaged.zip": [damaged, '"a_test.flux" is damaged'],
    "outside.zip": [zip({ "../a_test.flux": "" }), 'the entry "../a_test.flux" points outside it'],
    "large.zip": [zip({ large: "0".repeat(20_000) }), "raise limits.archiveBytes"],
    "large.tar.gz": [gzipSync(Buffer.alloc(20_000)), "raise limits.archiveBytes"],
    "many.zip": [zip({ one: "", two: "", three: "" }), "raise limits.archiveEntries"],
  };
  const project = new Project(t, { "fluxtest.json": { limits: { archiveBytes: 10_000, archiveEntries: 2 } } });
  for (const [name, [content, stderr]] of Object.entries(archives)) {
    project.write({ [name]: content });
    t.match(project.run(name), { code: 2, stderr });
  }
});

t.test("the goldens of an archive are not orphans in a run that leaves it out", async (t) => {
  const project = new Project(t, {
    "suite.zip": zip({ "a_test.flux": testFile(yielding("packed", 1)) }),
    "b_test.flux": testFile(passing("loose")),
  });
  project.run("-u", "suite.zip");
  project.run("-u");
  t.ok(project.has("golden/suite.zip/a_test.out"));
  project.remove("suite.zip");
  t.match(project.run("--ci"), { code: 1, stdout: "found 2 orphans" });
});
