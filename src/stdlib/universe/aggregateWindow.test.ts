import fc from "fast-check";
import t from "tap";
import { runScript } from "../../engines/engines.support.js";
import { formatTime, parseTime } from "../../values/time.js";

const QUARTER_HOUR = 900_000_000_000n;
const SEED = { seed: 20_240_331, numRuns: 300 };

/** Around both changes of Berlin's clocks, and around 1970. */
const origin = fc.constantFrom("2021-03-27T20:00:00Z", "2021-10-30T20:00:00Z", "1969-12-31T19:00:00Z");
const reading = fc.record({ step: fc.nat(48), value: fc.option(fc.nat(50), { freq: 6 }) });

const scene = fc.record({
  origin,
  series: fc.array(fc.array(reading, { minLength: 1, maxLength: 12 }), { minLength: 1, maxLength: 3 }),
  isSorted: fc.boolean(),
  type: fc.constantFrom("double", "long", "unsignedLong"),
  start: fc.nat(10),
  stop: fc.integer({ min: 38, max: 50 }),
  every: fc.constantFrom("30m", "1h", "100m", "1d", "1mo"),
  period: fc.constantFrom("0s", "0s", "20m", "3h", "-1h"),
  offset: fc.constantFrom("0s", "10m", "-2h"),
  zone: fc.constantFrom("UTC", "Europe/Berlin"),
  createEmpty: fc.boolean(),
  timeSrc: fc.constantFrom("_start", "_stop"),
});
type Scene = typeof scene extends fc.Arbitrary<infer Generated> ? Generated : never;

function scriptOf(given: Scene, fn: string) {
  const at = (step: number) => formatTime((parseTime(given.origin) as bigint) + BigInt(step) * QUARTER_HOUR);
  const rows = given.series.flatMap((readings, table) =>
    (given.isSorted ? readings.toSorted((left, right) => left.step - right.step) : readings).map(
      ({ step, value }, row) => `,,${table},${at(step)},${value ?? ""},host${table},note${row}`,
    ),
  );
  return `import "csv"
csv.from(csv: "#datatype,string,long,dateTime:RFC3339,${given.type},string,string
#group,false,false,false,false,true,false
#default,_result,,,,,
,result,table,_time,_value,host,note
${rows.join("\n")}")
  |> range(start: ${at(given.start)}, stop: ${at(given.stop)})
  |> aggregateWindow(every: ${given.every}, period: ${given.period}, offset: ${given.offset}, fn: ${fn},
    location: {zone: "${given.zone}", offset: 0s}, createEmpty: ${given.createEmpty}, timeSrc: "${given.timeSrc}")`;
}

/** A step after the reduction changes no answer, and makes every window a table. */
function stepByStep(fn: string) {
  return `(column, tables=<-) => tables |> ${fn}(column: column) |> timeShift(duration: 0s)`;
}

async function tablesOf(script: string) {
  const { error, results } = await runScript(script);
  if (error) throw new Error(error.message);
  return results[0].tables
    .filter((table) => table.length > 0)
    .map((table) => table.columns.map((column) => [column.label, column.type, column.grouped, column.cells()]));
}

function comparable(tables: unknown) {
  return JSON.stringify(tables, (_, cell) => (typeof cell === "bigint" || typeof cell === "number" ? `${cell}` : cell));
}

t.test("selectors and aggregates give the same tables with and without a table for each window", async (t) => {
  const fn = fc.constantFrom("first", "last", "min", "max", "spread", "stddev", "median");
  const property = fc.asyncProperty(scene, fn, async (given, name) => {
    const [fast, general] = [await tablesOf(scriptOf(given, name)), await tablesOf(scriptOf(given, stepByStep(name)))];
    return comparable(fast) === comparable(general);
  });
  await t.resolves(fc.assert(property, SEED));
});

t.test("count, sum and mean give the same cells both ways, where the reference's two methods agree", async (t) => {
  // They part over nulls in count, windows that are cut to the same bounds, and hours that a zone skips or repeats.
  const agreeing = scene.map((given) => ({
    ...given,
    zone: "UTC",
    period: given.period === "20m" ? given.period : "0s",
  }));
  const property = fc.asyncProperty(agreeing, fc.constantFrom("count", "sum", "mean"), async (given, name) => {
    const series = given.series.map((rows) =>
      rows.map((row) => ({ ...row, value: row.value ?? (name === "count" ? 0 : null) })),
    );
    const byLabel = async (fn: string) =>
      (await tablesOf(scriptOf({ ...given, series } as Scene, fn))).map((columns) => columns.toSorted());
    return comparable(await byLabel(name)) === comparable(await byLabel(stepByStep(name)));
  });
  await t.resolves(fc.assert(property, SEED));
});

t.test("too many windows are refused before any is made", async (t) => {
  const years = `import "array" import "interpolate"
array.from(rows: [{_time: 2020-01-01T00:00:00Z, _value: 1.0}, {_time: 2024-01-01T00:00:00Z, _value: 2.0}])
  |> range(start: 2020-01-01T00:00:00Z)`;
  const limits = new Map([
    ["window(every: 1ns, createEmpty: true)", "windows"],
    ["window(every: 1ns, period: 1y)", "windows"],
    ["window(every: 1ns, period: -1y)", "windows"],
    ["aggregateWindow(every: 1ns, fn: mean)", "windows"],
    ["aggregateWindow(every: 1ns, fn: last)", "windows"],
    ["aggregateWindow(every: 1ns, fn: (column, tables=<-) => tables)", "windows"],
    ["timedMovingAverage(every: 1ns, period: 1y)", "windows"],
    ["interpolate.linear(every: 1ns)", "rows"],
  ]);
  for (const [step, limit] of limits) {
    const { error } = await runScript(`${years} |> ${step}`);
    t.match(error, { phase: "limit", message: `past the limit "${limit}"` }, step);
  }
  const { results } = await runScript(`${years} |> aggregateWindow(every: 1ns, fn: mean, createEmpty: false)`);
  t.same(results[0].tables[0].column("_value")?.cells(), [1, 2], "windows that hold rows are few");
});

t.test("what crashes or hangs the reference has an answer or an error", async (t) => {
  const rows = `import "array" import "interpolate"
array.from(rows: [{_time: 2020-01-01T00:00:05Z, _value: 1.0}, {_time: 2020-01-01T00:00:15Z, _value: 2.0}])
  |> range(start: 2020-01-01T00:00:00Z, stop: 2020-01-01T00:00:30Z)`;
  const { results } = await runScript(`${rows} |> aggregateWindow(every: 10s, period: -10s, fn: last)`);
  t.same(results[0].tables[0].column("_value")?.cells(), [1, 2, null]);
  const errorOf = async (step: string) => (await runScript(`${rows} |> ${step}`)).error?.message;
  t.match(await errorOf('window(every: 10s, timeColumn: "_value")'), "time column is not a time value: float");
  t.match(await errorOf("interpolate.linear(every: 0s)"), "cannot be zero");
  t.match(await errorOf("interpolate.linear(every: -1s)"), "cannot be negative");
});
