import { collectByKey } from "../../src/tables/regroup.js";
import type { Table } from "../../src/tables/table.js";
import { tablesOf } from "./disagreement.js";
import type { Divergence } from "./divergence.js";

interface Defect {
  readonly name: string;
  /** The step at which the engines first part. */
  readonly step: RegExp;
  /** What must also be seen in that step's input and in the reference's answer. */
  readonly shows: (input: readonly Table[], theirs: readonly Table[], at: Divergence) => boolean;
}

/** The defects of the reference that docs/compatibility.md lists and that generated scripts reach. */
const DEFECTS: readonly Defect[] = [
  {
    name: "movingAverage gives a short table twice",
    step: /^movingAverage\(/,
    shows: (_, theirs) => collectByKey(theirs).some((same) => same.length > 1 && same.some(({ length }) => !length)),
  },
  {
    name: "a running function writes null into the key of a short table",
    step: /^(exponentialMovingAverage|doubleEMA|tripleEMA|relativeStrengthIndex|tripleExponentialDerivative)\(/,
    shows: (input, theirs) => countNullKeys(theirs) > countNullKeys(input),
  },
  {
    name: "map files rows under the wrong key",
    step: /^map\(/,
    shows: (_, theirs, { ours }) => theirs.some(hasMixedKeyCells) && !ours.error,
  },
  {
    name: "duplicate over a key column corrupts the key",
    step: /^duplicate\(/,
    shows: (input, _, { step }) => input.some((table) => replacesKeyColumn(table, step)),
  },
  {
    name: "a second column with one label",
    step: /^state(Count|Duration)\(/,
    shows: (input, _, { step }) => input.some((table) => table.column(step.split("(")[0])),
  },
  {
    name: "set merges tables by the position of their columns",
    step: /^(experimental\.)?set\(/,
    shows: (input, theirs) => theirs.length < input.length && new Set(input.map(({ labels }) => `${labels}`)).size > 1,
  },
  {
    name: "NaN in a group key equals nothing",
    step: /^(map|group)\(/,
    shows: (_, __, { ours }) =>
      tablesOf(ours).some(({ key }) => key.columns.some((column) => Number.isNaN(column.at(0)))),
  },
];

/** The name of the listed defect that explains a divergence, if one does. */
export function listedDefect(at: Divergence): string | undefined {
  return DEFECTS.find(({ step, shows }) => step.test(at.step) && shows(tablesOf(at.input), tablesOf(at.theirs), at))
    ?.name;
}

function countNullKeys(tables: readonly Table[]): number {
  return tables.filter(({ key }) => key.columns.length > 0 && key.columns.every((column) => column.isNull(0))).length;
}

function hasMixedKeyCells({ key }: Table): boolean {
  return key.columns.some((column) => new Set(column.ungrouped().cells()).size > 1);
}

function replacesKeyColumn({ key }: Table, step: string): boolean {
  const [, source, target] = /column: "(\w+)", as: "(\w+)"/.exec(step) ?? [];
  return key.has(target) && !key.has(source);
}
