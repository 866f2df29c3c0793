import { define } from "../../interpreter/define.js";
import { distinct as universeDistinct } from "../universe/distinct.js";
import { first as universeFirst, last as universeLast } from "../universe/firstLast.js";
import { max as universeMax, min as universeMin } from "../universe/minMax.js";
import { unique as universeUnique } from "../universe/unique.js";

export const first = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: A}]",
  summary: "Keeps the first row of each table in which `_value` is not null.",
  call: (args, context) => context.call(universeFirst, args),
});

export const last = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: A}]",
  summary: "Keeps the last row of each table in which `_value` is not null.",
  call: (args, context) => context.call(universeLast, args),
});

export const min = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: A}]",
  summary: "Keeps the first row of each table with the least `_value`.",
  call: (args, context) => context.call(universeMin, args),
});

export const max = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: A}]",
  summary: "Keeps the first row of each table with the greatest `_value`.",
  call: (args, context) => context.call(universeMax, args),
});

export const distinct = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: A}]",
  summary: "Lists the different values of `_value` in each table.",
  call: (args, context) => context.call(universeDistinct, args),
});

export const unique = define({
  signature: "(<-tables: stream[{B with _value: A}]) => stream[{B with _value: A}]",
  summary: "Keeps the first row for each different `_value` in each table.",
  call: (args, context) => context.call(universeUnique, args),
});
