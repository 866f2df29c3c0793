import { gzipSync } from "node:zlib";
import t from "tap";
import { linesOf, refusalOf } from "./fixture.support.js";

const LINE = "cpu,host=a v=1 1710068400000000000";
const CSV = "time,host,v\n2024-03-10T11:00:00Z,a,1\n";

t.test("the content decides the format, whatever the file is called", async (t) => {
  for (const file of ["cpu.csv", "cpu.txt", "cpu"]) {
    for (const text of [LINE, CSV]) t.same(linesOf(text, { file }), [LINE], file);
  }
  t.same(linesOf(`#datatype dateTime,tag,double\n${CSV}`, { file: "cpu.lp" }), [LINE]);
  t.match(refusalOf("cpu,host=a 1710068400000000000", { file: "cpu.txt" }), "stands where a field=value should");
});

t.test("gzip is unpacked, up to a limit", async (t) => {
  t.same(linesOf(gzipSync(LINE), { file: "cpu.lp.gz" }), [LINE]);
  t.same(linesOf(gzipSync(CSV), { file: "cpu.csv.gz" }), [LINE]);
  t.match(refusalOf(gzipSync(LINE).subarray(0, 20)), "data/cpu.csv is a damaged gzip file");
  t.match(refusalOf(gzipSync(LINE), { maxBytes: 10 }), 'unpacks to more than the limit "archiveBytes", which is 10');
});

t.test("a file that is no fixture is named for what it is", async (t) => {
  t.match(refusalOf("PK\x03\x04rest"), "is a zip archive or a workbook");
  t.match(refusalOf("\r\n"), "data/cpu.csv is empty");
  t.match(refusalOf(Buffer.from(`${CSV}é`, "latin1")), "line 3 of data/cpu.csv is not valid UTF-8");
});
