import { type Builtin, define } from "../../interpreter/define.js";
import type { Cell, ColumnType } from "../../tables/cell.js";
import { convertColumn } from "../shared/convertColumn.js";
import { mapTables } from "../shared/mapTables.js";
import { sampleTables } from "./sampleTables.js";

type Sample = Builtin<{ includeNull?: boolean | undefined }>;
type Series = readonly (readonly Cell[])[];

const NUMBERS: Series = [
  [-2.18, 10.92, 7.35, 17.53, 15.23, 4.43],
  [19.85, 4.97, -3.75, 19.77, 13.86, 1.86],
];
const STRINGS: Series = [
  ["smpl_g9qczs", "smpl_0mgv9n", "smpl_phw664", "smpl_guvzy4", "smpl_5v3cce", "smpl_s9fmgy"],
  ["smpl_b5eida", "smpl_eu4oxp", "smpl_5g7tz4", "smpl_sox1ut", "smpl_wfm757", "smpl_dtn2bv"],
];
const BOOLEANS: Series = [
  [true, true, false, true, false, false],
  [false, true, false, true, true, false],
];

export const float = sample("float", NUMBERS);
export const string = sample("string", STRINGS);
export const bool = sample("bool", BOOLEANS);
export const int = convertedSample("float", NUMBERS, "int");
export const uint = convertedSample("float", NUMBERS, "uint");
export const numericBool = convertedSample("bool", BOOLEANS, "int");

function sample(type: ColumnType, series: Series): Sample {
  return define({
    signature: "(?includeNull: bool) => stream[A] where A: Record",
    summary: `Two small tables of ${type} values.`,
    call: ({ includeNull = false }, context) => context.source(() => sampleTables(type, series, includeNull)),
  });
}

function convertedSample(from: ColumnType, series: Series, type: ColumnType): Sample {
  return define({
    signature: `(?includeNull: bool) => stream[{B with _value: ${type}, _value: A}]`,
    summary: `The ${from} sample, converted to ${type}.`,
    call: ({ includeNull = false }, context) =>
      context.source(() => mapTables(sampleTables(from, series, includeNull), (table) => convertColumn(table, type))),
  });
}
