import fc from "fast-check";
import t from "tap";
import { Column } from "../tables/column.js";
import { Table } from "../tables/table.js";
import { minutes, tableOf, upTo } from "./compare.support.js";
import type { CompareOptions } from "./compareOptions.js";
import { compareTables } from "./compareTables.js";

type Columns = Parameters<typeof tableOf>[0];

const compare = (want: Columns, got: Columns, options?: CompareOptions) =>
  compareTables([tableOf(want)], [tableOf(got)], options);
const floats = (...cells: (number | null)[]) => ({ "v:float": cells });
const series = (times: number[], values = times) => ({ "_time:time": minutes(times), "v:float": values });

t.test("the order of tables and of columns does not count", async (t) => {
  const [first, second] = ["a", "b"].map((key) => tableOf({ "k:string": key, "v:int": [1n], "w:bool": [true] }));
  const turned = tableOf({ "w:bool": [true], "v:int": [1n], "k:string": "a" });
  t.equal(compareTables([first, second], [second, turned]), undefined);
});

t.test("floats agree within a tolerance, and NaN only with NaN", async (t) => {
  t.ok(compare(floats(1), floats(1 + 1e-12)));
  t.notOk(compare(floats(1), floats(1.04), { epsilon: 0.05 }));
  t.ok(compare(floats(1), floats(1.06), { epsilon: 0.05 }));
  t.notOk(compare(floats(1e20), floats(1.0000000001e20), { relative: 1e-9 }));
  t.notOk(compare(floats(Number.NaN), floats(Number.NaN)));
  for (const other of [1, null, Number.POSITIVE_INFINITY]) {
    t.ok(compare(floats(Number.NaN), floats(other), { epsilon: Number.POSITIVE_INFINITY }));
  }
  t.ok(compare(floats(Number.POSITIVE_INFINITY), floats(Number.MAX_VALUE), { relative: 1e-9 }));
});

t.test("all 64 bits count, and null differs from zero and from the empty string", async (t) => {
  t.same(compare({ "v:int": [2n ** 63n - 1n] }, { "v:int": [2n ** 63n - 2n] })?.tables[0].rows, [
    { kind: "changed", cells: ["9223372036854775807"], changes: [{ column: 0, got: "9223372036854775806" }] },
  ]);
  t.ok(compare({ "v:int": [1n, 2n] }, { "v:int": [1n, 2n + 2n ** 32n] }), "only the upper halves differ");
  t.ok(compare({ "v:int": [1n, 2n] }, { "v:int": [1n, 3n] }), "only the lower halves differ");
  t.ok(compare(floats(null), floats(0)));
  t.ok(compare({ "v:string": [null] }, { "v:string": [""] }));
});

t.test("a column that is stored as one cell is compared with every row of the other", async (t) => {
  const constant = [new Table([Column.repeat("v", "float", 1, 3)])];
  t.notOk(compareTables(constant, [tableOf(floats(1, 1, 1))]));
  t.ok(compareTables(constant, [tableOf(floats(1, 1, 2))]));
  t.ok(compareTables([tableOf(floats(1, 1, 2))], constant));
});

t.test("empty tables and columns of nulls count unless they are to be ignored", async (t) => {
  const empty = [tableOf({ "k:string": "a", "v:int": [] })];
  t.equal(compareTables(empty, [])?.summary, "1 of 1 table differs");
  t.notOk(compareTables(empty, [], { ignoreEmptyTables: true }));
  t.ok(compare({ ...floats(1), "w:int": [null] }, floats(1)));
  t.notOk(compare({ ...floats(1), "w:int": [null] }, floats(1), { ignoreNullColumns: true }));
  t.ok(compare({ ...floats(1), "w:int": [0n] }, floats(1), { ignoreNullColumns: true }));
});

t.test("one inserted row is one difference, between gaps", async (t) => {
  const table = compare(floats(...upTo(20)), floats(...upTo(20).toSpliced(10, 0, 99)))?.tables[0];
  t.same(table?.rows, [
    { kind: "gap", count: 9 },
    { kind: "same", cells: ["9"] },
    { kind: "extra", cells: ["99"] },
    { kind: "same", cells: ["10"] },
    { kind: "gap", count: 9 },
  ]);
});

t.test("rows that differ are paired by their time", async (t) => {
  const kinds = compare(series([0, 1, 2, 3]), series([0, 2, 3], [0, 7, 3]))?.tables[0].rows.map(({ kind }) => kind);
  t.same(kinds, ["same", "missing", "changed", "same"]);
});

t.test("one sentence explains a difference that has a pattern", async (t) => {
  const explains = (want: Columns, got: Columns, sentence: string) =>
    t.same(compare(want, got)?.explanations, [sentence]);
  explains(floats(1, 2, 3), floats(3, 1, 2), "only the order of the rows differs");
  explains(floats(1), floats(), "got is empty");
  explains(floats(), floats(1), "want is empty");
  explains({ "v:int": [1n] }, floats(1), 'column "v" is int in want and float in got');
  explains({ ...floats(1), "w:int": [1n] }, floats(1), 'column "w" is only in want');
  explains(series([0, 1], [5, 6]), series([60, 61], [5, 6]), "every time in _time is shifted by 1h");
  explains(series([60, 61], [5, 6]), series([0, 1], [5, 6]), "every time in _time is shifted by -1h");
  explains(
    { "k:string": "a", ...floats(1) },
    { "k:string": ["a"], ...floats(1) },
    'the rows are the same, under another group key: want is grouped by ["k"], got is ungrouped',
  );
  explains(
    { "k:string": "a", ...floats(1) },
    { "k:string": "b", ...floats(1) },
    'group key column "k" is "a" in want and "b" in got',
  );
  t.same(compare(floats(1, 2), floats(2, 2))?.explanations, []);
});

t.test("a long difference is counted in full and listed in part", async (t) => {
  const times = upTo(100_000);
  const few = compare(
    series(times),
    series(
      times,
      times.map((value) => (value % 10_000 === 5 ? -1 : value)),
    ),
  );
  t.same(few?.tables[0].counts, { same: 99_990, changed: 10, missing: 0, extra: 0 });
  const all = compare(
    series(times),
    series(
      times,
      times.map((value) => value + 0.5),
    ),
  );
  t.match(all?.tables[0], { counts: { changed: 100_000 }, omitted: 99_800, rows: { length: 200 } });
  t.equal(compare(floats(...upTo(300)), floats(), { full: true })?.tables[0].rows.length, 300);
});

// Few distinct cells, so that equal tables and near misses come up often.
const row = fc.tuple(fc.constantFrom(null, 0, 1, Number.NaN), fc.constantFrom(null, "", "a"));
const rows = fc.array(row, { maxLength: 3 });
const stream = fc.dictionary(fc.constantFrom("x", "y"), rows, { noNullPrototype: true });
const tablesOf = (groups: Record<string, [number | null, string | null][]>) =>
  Object.entries(groups).map(([key, cells]) =>
    tableOf({ "k:string": key, "v:float": cells.map(([value]) => value), "s:string": cells.map(([, text]) => text) }),
  );

t.test("there is no difference exactly when the tables are equal", async (t) => {
  const spell = (groups: object) =>
    JSON.stringify(Object.entries(groups).sort(), (_, cell) => (Number.isNaN(cell) ? "NaN" : cell));
  const outcomes = new Set<boolean>();
  const pairs = stream.chain((want) =>
    fc.tuple(
      fc.constant(want),
      fc.oneof(
        stream,
        fc.constant(want),
        rows.map((x) => ({ ...want, x })),
      ),
    ),
  );
  const property = fc.property(pairs, ([want, got]) => {
    const areEqual = spell(want) === spell(got);
    outcomes.add(areEqual);
    return (compareTables(tablesOf(want), tablesOf(got).reverse()) === undefined) === areEqual;
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  t.equal(outcomes.size, 2);
});

t.test("the listed rows turn want into got", async (t) => {
  const values = fc.array(fc.integer({ min: 0, max: 4 }), { maxLength: 25 });
  const property = fc.property(values, values, (want, got) => {
    const listing = compare(floats(...want), floats(...got), { full: true })?.tables[0].rows ?? [
      { kind: "gap", count: want.length },
    ];
    const left = [...want];
    const rebuilt = listing.flatMap((each) => {
      if (each.kind === "gap") return left.splice(0, each.count);
      if (each.kind !== "extra" && left.shift() !== Number(each.cells[0])) return [-1];
      return each.kind === "missing" ? [] : [Number(each.kind === "changed" ? each.changes[0].got : each.cells[0])];
    });
    return left.length === 0 && rebuilt.join() === got.join();
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 2, numRuns: 1000 }));
});
