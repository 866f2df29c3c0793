import { collectByKey } from "../../src/tables/regroup.js";
import type { Table } from "../../src/tables/table.js";
import type { Stage } from "./divergence.js";

interface Defect {
  readonly name: string;
  readonly step: RegExp;
  /** What must be seen at that step besides its name. */
  readonly shows: (stage: Stage) => boolean;
  /** It damages what an answer does not show, so the engines may part only at a later step. */
  readonly isLatent?: true;
}

/** The defects of the reference that docs/compatibility.md lists and that generated scripts reach. */
const DEFECTS: readonly Defect[] = [
  {
    name: "movingAverage gives a short table twice",
    step: /^movingAverage\(/,
    shows: ({ theirs }) => collectByKey(theirs).some((same) => same.length > 1 && same.some(({ length }) => !length)),
  },
  {
    name: "a running function writes null into the key of a short table",
    step: /^(exponentialMovingAverage|doubleEMA|tripleEMA|relativeStrengthIndex|tripleExponentialDerivative)\(/,
    shows: ({ theirs, ours }) => countNullKeyCells(theirs) > countNullKeyCells(ours),
  },
  {
    name: "tripleExponentialDerivative gives a table that only later steps can see",
    step: /^tripleExponentialDerivative\(/,
    shows: ({ step, input }) => input.some(({ length }) => length === 3 * (Number(/n: (\d+)/.exec(step)?.[1]) - 1)),
    isLatent: true,
  },
  {
    name: "a selector writes zero into a null key cell",
    step: /^((experimental\.)?(last|min|max)\(|quantile\(.*exact_selector|aggregateWindow\(.*fn: (last|min|max))/,
    shows: ({ theirs, ours }) => countNullKeyCells(theirs) < countNullKeyCells(ours) && theirs.length === ours.length,
  },
  { name: "map files rows under the wrong key", step: /^map\(/, shows: variesKeyColumn, isLatent: true },
  {
    name: "duplicate over a key column shifts the key",
    step: /^duplicate\(/,
    shows: replacesKeyColumn,
    isLatent: true,
  },
  {
    name: "a table gets two columns with one label",
    step: /^state(Count|Duration)\(/,
    shows: ({ input, step }) => input.some((table) => table.column(step.split("(")[0])),
    isLatent: true,
  },
  {
    name: "set merges tables by the position of their columns",
    step: /^(experimental\.)?set\(/,
    shows: ({ input, ours }) => ours.length < input.length && new Set(input.map(({ labels }) => `${labels}`)).size > 1,
  },
  {
    name: "an outer join pads rows with the types of another table",
    step: /^join\.(left|right|full)\(/,
    shows: ({ input }) => [...new Set(input.map(fieldOf))].some((field) => countValueTypes(input, field) > 1),
  },
  {
    name: "NaN in a group key equals nothing",
    step: /^(map|group)\(/,
    shows: ({ ours }) => ours.some(({ key }) => key.columns.some((column) => Number.isNaN(column.at(0)))),
    isLatent: true,
  },
  {
    name: "a function inside a row function loses the types of columns",
    step: /\(r(, accumulator)?\) => .*=>/,
    shows: ({ theirError = "" }) =>
      /cannot compile @ \S+ unsupported binary expression invalid \S+ invalid$/.test(theirError),
  },
];

/** The name of the listed defect that explains why the engines part at the last of these stages, if one does. */
export function listedDefect(stages: readonly Stage[]): string | undefined {
  return DEFECTS.find(({ step, shows, isLatent }) =>
    (isLatent ? stages : stages.slice(-1)).some((stage) => step.test(stage.step) && shows(stage)),
  )?.name;
}

function countNullKeyCells(tables: readonly Table[]): number {
  return tables.flatMap(({ key }) => key.columns).filter((column) => column.isNull(0)).length;
}

function fieldOf({ key }: Table): unknown {
  return key.column("_field")?.at(0);
}

/** Each side of a generated join is one field. */
function countValueTypes(tables: readonly Table[], field: unknown): number {
  return new Set(tables.filter((table) => fieldOf(table) === field).map((table) => table.column("_value")?.type)).size;
}

/** The function computes a key column, and not every row gets the same cell. */
function variesKeyColumn({ step, ours }: Stage): boolean {
  const [, label = "", value] = /(?:with |, |\(\{)(\w+): (?!r\.\1, )(.*)\}\)\)$/.exec(step) ?? [];
  return value !== `r.${label}` && new Set(ours.map(({ key }) => key.column(label)?.at(0))).size > 1;
}

/** A column outside the key is copied over one in it. */
function replacesKeyColumn({ step, input }: Stage): boolean {
  const [, source, target] = /column: "(\w+)", as: "(\w+)"/.exec(step) ?? [];
  return input.some(({ key }) => key.has(target) && !key.has(source));
}
