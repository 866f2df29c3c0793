import { keeping } from "../../base/meter.js";
import { keyName } from "../../syntax/ast.js";
import type { Column } from "../../tables/column.js";
import { sortByLabel } from "../../tables/column.js";
import { Table } from "../../tables/table.js";
import { FluxError } from "../../values/fluxError.js";
import type { FluxFunction } from "../../values/fluxFunction.js";
import { natureOf } from "../../values/nature.js";
import { FluxRecord } from "../../values/record.js";
import { Null } from "../../values/value.js";
import { Closure, type CompiledFunction } from "../closure.js";
import { FieldCollector } from "./fieldCollector.js";
import { RowFunction } from "./rowFunction.js";
import { isRepeated, isVectorisable } from "./vectorisation.js";

type RecordBody = NonNullable<CompiledFunction["record"]>;

/** The records that a function of `r` gives for a table's rows, as a table with no group key. */
export function mapRows(fn: FluxFunction, table: Table): Table {
  const vector = fn instanceof Closure && isVectorisable(fn.compiled);
  const options = vector
    ? ({ mode: "vector" } as const)
    : ({ failure: "failed to evaluate map function", code: "invalid" } as const);
  const rowFunction = new RowFunction(fn, { r: table }, options);
  const columns = buildColumns(rowFunction);
  for (const column of columns) {
    if (column.is("string") && !column.isConstant && !table.columns.includes(column)) column.values().forEach(keeping);
  }
  const mapped = table.withColumns(vector ? columns : sortByLabel(columns));
  return columns.length === 0 || (vector && losesRows(rowFunction, table)) ? mapped.slice(0, 0) : mapped;
}

function losesRows({ compiled, evaluator }: RowFunction, { key, labels }: Table): boolean {
  const record = compiled?.record;
  if (!record || !evaluator) return false;
  const isReplaced = (label: string): boolean => record.fields.some((field) => field.label === label);
  if (record.base !== undefined && !labels.every(isReplaced)) return false;
  return record.fields.every(({ label, node }) => !key.has(label) && isRepeated(node, evaluator));
}

/** Whether the function plainly hands on a column of `r` unchanged. */
export function copiesColumn(fn: FluxFunction, label: string): boolean {
  const record = fn instanceof Closure ? fn.compiled.record : undefined;
  const node = record?.fields.find((field) => field.label === label)?.node;
  if (!node) return record?.base === "r";
  const isOfRow = node.type === "MemberExpression" && node.object.type === "Identifier" && node.object.name === "r";
  return isOfRow && keyName(node.property) === label;
}

/** As `mapRows`, for a function that takes a row from each of several tables of one length, by parameter. */
export function combineRows(fn: FluxFunction, tables: Readonly<Record<string, Table>>): Table {
  return new Table(sortByLabel(buildColumns(new RowFunction(fn, tables))));
}

function buildColumns(fn: RowFunction): Column[] {
  const record = fn.compiled?.record;
  return record && (record.base === undefined || fn.tables.has(record.base))
    ? fieldByField(record, fn)
    : recordByRecord(fn);
}

/** For a record literal: no record is made, and only the fields that need it are computed row by row. */
function fieldByField({ prologue, base, fields }: RecordBody, fn: RowFunction): Column[] {
  const { prepared, length } = fn;
  const wholes = fields.map(({ label, node }) => fn.wholeColumn(node, prepared.fieldNature(label)));
  const computed = fields.filter((_, index) => !wholes[index]);
  const collectors = computed.map(({ label }) => new FieldCollector(label, prepared.fieldNature(label), length));
  if (computed.length > 0 || fn.needsEveryRow) {
    prepared.run((frame) => {
      for (let row = 0; row < length; row++) {
        fn.moveTo(row);
        prologue(frame);
        for (let i = 0; i < computed.length; i++) collectors[i].push(computed[i].evaluate(frame));
      }
    });
  }

  const built = collectors.map((collector) => collector.build());
  const inherited = (base !== undefined && fn.tables.get(base)?.columns) || [];
  const columns = new Map<string, Column | undefined>(inherited.map((column) => [column.label, column]));
  for (const [index, { label }] of fields.entries()) columns.set(label, wholes[index]?.renamed(label) ?? built.shift());
  return [...columns.values()].filter((column) => column !== undefined).map((column) => column.ungrouped());
}

/** For any other function: the first row's record decides which columns there are. */
function recordByRecord(fn: RowFunction): Column[] {
  const { prepared, length } = fn;
  const nature = prepared.resultNature ?? "object";
  if (nature !== "object") throw new FluxError(`map function must return an object, got ${nature}`);
  let collectors: FieldCollector[] | undefined;
  for (let row = 0; row < length; row++) {
    const record = fn.callOn(row);
    if (!(record instanceof FluxRecord))
      throw new FluxError(`map function must return an object, got ${natureOf(record)}`);
    collectors ??= record.labels.map((label) => new FieldCollector(label, prepared.fieldNature(label), length));
    for (const collector of collectors) collector.push(record.get(collector.label) ?? Null.untyped);
  }
  return collectors?.flatMap((collector) => collector.build() ?? []) ?? [];
}
