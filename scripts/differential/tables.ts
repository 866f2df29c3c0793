import type { CellType } from "./literals.js";
import type { Random } from "./random.js";

/** The columns that a stream is believed to have. Steps use it to make sense most of the time. */
export type Schema = Map<string, CellType>;

export interface Data {
  /** A call of `csv.from`, with a line for each row. */
  readonly source: string;
  readonly schema: Schema;
  /** Times that enclose most rows. */
  readonly start: string;
  readonly stop: string;
  /** Durations of the size of the gaps between rows. */
  readonly durations: readonly string[];
}

const MINUTE = 60_000;
/** Each begins shortly before a change of clocks, of month or of sign. */
const TIMELINES = [
  { origin: "2021-03-14T00:00:00Z", gap: MINUTE / 6, durations: ["10s", "20s", "30s", "45s", "1m"] },
  { origin: "2021-03-14T03:00:00Z", gap: 50 * MINUTE, durations: ["30m", "1h", "2h", "3h", "1d"] },
  { origin: "2021-10-29T12:00:00Z", gap: 11 * 60 * MINUTE, durations: ["6h", "12h", "1d", "2d", "1w"] },
  { origin: "2020-01-20T00:00:00Z", gap: 10 * 24 * 60 * MINUTE, durations: ["1w", "10d", "1mo", "2mo", "1y"] },
  { origin: "1969-12-31T23:57:00Z", gap: MINUTE, durations: ["30s", "1m", "2m", "5m"] },
];

const CELLS: Readonly<Record<CellType, readonly string[]>> = {
  int: ["0", "1", "2", "2", "3", "5", "8", "-1", "-7", "40", "1000"],
  uint: ["0", "1", "2", "2", "3", "9", "40", "1000"],
  float: ["0", "1", "1.5", "2", "2", "2.25", "3.1", "-1", "-7.5", "40", "0.001", "1000"],
  string: ["a", "a", "b", "ab", "B", "12", "é"],
  bool: ["true", "false"],
  time: ["2021-03-14T00:00:00Z", "2021-03-14T07:00:00Z", "1970-01-01T00:00:00Z"],
};
const DATATYPES = {
  int: "long",
  uint: "unsignedLong",
  float: "double",
  string: "string",
  bool: "boolean",
  time: "dateTime:RFC3339",
};
const VALUE_TYPES: readonly CellType[] = [
  "float",
  "float",
  "float",
  "float",
  "int",
  "int",
  "int",
  "uint",
  "string",
  "bool",
];
const KEYS = [
  ["x", "a"],
  ["x", "b"],
  ["y", "a"],
  ["y", "b"],
];

/**
 * One to four tables in any order, with nulls, empty tables, duplicate times and, now and then, a table of another
 * type. With `bothFields`, there is something to join.
 */
export function data(random: Random, bothFields: boolean): Data {
  const { origin, gap, durations } = random.pick(TIMELINES);
  const timeAt = (gaps: number): string => new Date(Date.parse(origin) + gaps * gap).toISOString().replace(".000", "");
  const valueType = random.pick(VALUE_TYPES);
  const otherType = random.pick<CellType>(["int", "float", "string", "bool"]);
  const nulls = random.pick([0, 0, 0.15, 0.5]);
  const cell = (type: CellType): string => (random.chance(nulls) ? "" : random.pick(CELLS[type]));

  const keys = KEYS.filter(([, host]) => (bothFields && host === "a") || random.chance(0.55));
  const blocks = random.shuffled(keys.length > 0 ? keys : [KEYS[0]]).map(([field, host], index) => {
    const type = random.chance(0.04) ? random.pick(VALUE_TYPES) : valueType;
    let gaps = random.between(-1, 1);
    const rows = random.times(random.chance(0.1) ? 0 : 1, random.pick([2, 5, 9]), () => {
      gaps += random.chance(0.02) ? -2 : random.pick([0, 1, 1, 1, 1, 2, 3]);
      return `,,${index},${timeAt(gaps)},m,${field},${host},${cell(type)},${cell(otherType)}`;
    });
    return [
      `#datatype,string,long,dateTime:RFC3339,string,string,string,${DATATYPES[type]},${DATATYPES[otherType]}`,
      "#group,false,false,false,true,true,true,false,false",
      rows.length > 0 ? "#default,_result,,,,,,," : `#default,_result,${index},,m,${field},${host},,`,
      ",result,table,_time,_measurement,_field,host,_value,other",
      ...rows,
    ].join("\n");
  });
  const strings = ["_measurement", "_field", "host"].map((label) => [label, "string"] as const);
  return {
    source: `csv.from(csv: "\n${blocks.join("\n\n")}\n")`,
    schema: new Map([["_time", "time"], ...strings, ["_value", valueType], ["other", otherType]]),
    start: timeAt(random.between(-2, 1)),
    stop: timeAt(random.between(5, 14)),
    durations,
  };
}
