import { define } from "../../../../interpreter/define.js";
import { rowPredicate } from "../../../../interpreter/rowPredicate.js";
import { Column } from "../../../../tables/column.js";
import type { Table } from "../../../../tables/table.js";
import type { FluxFunction } from "../../../../values/fluxFunction.js";
import type { FluxRecord } from "../../../../values/record.js";
import { addColumns, computedColumn, constantColumn } from "../../../shared/addColumns.js";
import { write } from "./persist.js";
import { addTags, eventColumns, extendKey } from "./statusColumns.js";

const IDENTITY = ["_type", "_check_id", "_check_name"];
/** In the order in which they are tried. */
const LEVELS = ["crit", "warn", "info", "ok"] as const;

type LevelTests = Readonly<Partial<Record<(typeof LEVELS)[number], FluxFunction | undefined>>>;

export const check = define({
  signature:
    "(?crit: (r: {C with _measurement: A, _time: B}) => bool, data: {H with _check_id: D, _check_name: E, _type: F, tags: G}, ?info: (r: {C with _measurement: A, _time: B}) => bool, messageFn: (r: {C with _check_id: D, _check_name: E, _level: string, _measurement: string, _measurement: A, _source_measurement: A, _source_timestamp: int, _time: time, _time: B, _type: F}) => I, ?ok: (r: {C with _measurement: A, _time: B}) => bool, <-tables: stream[J], ?warn: (r: {C with _measurement: A, _time: B}) => bool) => stream[{C with _check_id: D, _check_name: E, _level: string, _measurement: string, _measurement: A, _message: I, _source_measurement: A, _source_timestamp: int, _time: time, _time: B, _type: F}] where G: Record, J: Record",
  summary: "Turns each row into a status with a level and a message, and stores it with `write`.",
  call({ tables, data, messageFn, ...tests }, context) {
    const statuses = addColumns(context, addTags(context, tables, data.get("tags") as FluxRecord), (table) => [
      ...eventColumns(table, "statuses", "_source_timestamp", context.now),
      table.column("_measurement")?.renamed("_source_measurement"),
      ...IDENTITY.map((label) => constantColumn(label, data.get(label), table)),
      levelColumn(table, tests),
    ]);
    const described = addColumns(context, statuses, (table) => [computedColumn("_message", messageFn, table)]);
    const grouped = extendKey(context, described, ["_source_measurement", ...IDENTITY, "_level"]);
    return (context.option(write) as FluxFunction).call({}, grouped);
  },
});

function levelColumn(table: Table, tests: LevelTests): Column {
  // A test is checked against the columns only once a row reaches it.
  const prepared = new Map<string, (row: number) => boolean>();
  const holds = (level: keyof LevelTests, row: number): boolean => {
    const fn = tests[level];
    if (!fn) return level === "ok";
    const test = prepared.get(level) ?? rowPredicate(fn, table, "failed to evaluate map function");
    prepared.set(level, test);
    return test(row);
  };
  const levels = Array.from(
    { length: table.length },
    (_, row) => LEVELS.find((level) => holds(level, row)) ?? "unknown",
  );
  return Column.fromData("_level", "string", levels);
}
