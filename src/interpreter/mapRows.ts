import { type Expression, keyName } from "../syntax/ast.js";
import type { Column } from "../tables/column.js";
import { Table } from "../tables/table.js";
import { compareStrings } from "../values/compareStrings.js";
import { FluxError } from "../values/fluxError.js";
import type { FluxFunction } from "../values/fluxFunction.js";
import { natureOf } from "../values/nature.js";
import { FluxRecord } from "../values/record.js";
import { Null } from "../values/value.js";
import { Closure, type CompiledFunction } from "./closure.js";
import { FieldCollector } from "./fieldCollector.js";
import { PreparedFunction } from "./preparedFunction.js";
import { RowView } from "./rowView.js";
import { isVectorisable } from "./vectorisable.js";

type RecordBody = NonNullable<CompiledFunction["record"]>;

/** The records that a function of `r` gives for a table's rows, as a table with no group key. */
export function mapRows(fn: FluxFunction, table: Table): Table {
  const compiled = fn instanceof Closure ? fn.compiled : undefined;
  const vector = compiled !== undefined && isVectorisable(compiled.node);
  const view = new RowView(table);
  const options = vector
    ? ({ mode: "vector" } as const)
    : ({ failure: "failed to evaluate map function", code: "invalid" } as const);
  const prepared = new PreparedFunction(fn, { r: view }, options);

  const record = compiled?.record;
  const columns =
    record && (record.base ?? "r") === "r" ? fieldByField(record, prepared, view) : recordByRecord(prepared, view);
  if (!vector) columns.sort((left, right) => compareStrings(left.label, right.label));
  return new Table(columns, table.length);
}

/** For a record literal: no record is made, and columns that are only passed on are shared. */
function fieldByField({ prologue, base, fields }: RecordBody, prepared: PreparedFunction, view: RowView): Column[] {
  const { table } = view;
  const copies = fields.map(({ node }) => copiedColumn(node, table));
  const computed = fields.filter((_, index) => !copies[index]);
  const collectors = computed.map(({ label }) => new FieldCollector(label, prepared.fieldNature(label), table.length));
  prepared.run((frame) => {
    for (view.row = 0; view.row < table.length; view.row++) {
      prologue(frame);
      for (let i = 0; i < computed.length; i++) collectors[i].push(computed[i].evaluate(frame));
    }
  });

  const built = collectors.map((collector) => collector.build());
  const byLabel = new Map<string, Column | undefined>(
    base ? table.columns.map((column) => [column.label, column]) : [],
  );
  for (const [index, { label }] of fields.entries()) byLabel.set(label, copies[index]?.renamed(label) ?? built.shift());
  return [...byLabel.values()].flatMap((column) => column?.ungrouped() ?? []);
}

function copiedColumn(node: Expression, table: Table): Column | undefined {
  const readsRow = node.type === "MemberExpression" && node.object.type === "Identifier" && node.object.name === "r";
  return readsRow ? table.column(keyName(node.property)) : undefined;
}

/** For any other function: the first row's record decides which columns there are. */
function recordByRecord(prepared: PreparedFunction, view: RowView): Column[] {
  const { length } = view.table;
  const nature = prepared.resultNature ?? "object";
  if (nature !== "object") throw new FluxError(`map function must return an object, got ${nature}`);
  let collectors: FieldCollector[] | undefined;
  for (view.row = 0; view.row < length; view.row++) {
    const record = prepared.call();
    if (!(record instanceof FluxRecord))
      throw new FluxError(`map function must return an object, got ${natureOf(record)}`);
    collectors ??= record.labels.map((label) => new FieldCollector(label, prepared.fieldNature(label), length));
    for (const collector of collectors) collector.push(record.get(collector.label) ?? Null.untyped);
  }
  return collectors?.flatMap((collector) => collector.build() ?? []) ?? [];
}
