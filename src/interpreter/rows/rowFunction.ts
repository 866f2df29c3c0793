import type { Expression } from "../../syntax/ast.js";
import type { Column } from "../../tables/column.js";
import type { Table } from "../../tables/table.js";
import type { FluxFunction } from "../../values/fluxFunction.js";
import type { Nature } from "../../values/nature.js";
import type { Value } from "../../values/value.js";
import { Closure, type CompiledFunction } from "../closure.js";
import { ColumnEvaluator } from "./columnEvaluator.js";
import { isOneExpression } from "./fixedValue.js";
import { PreparedFunction, type PrepareOptions } from "./preparedFunction.js";
import { RowView } from "./rowView.js";

/** Below this, making a column for each operator costs more than visiting the rows. */
const MANY_ROWS = 32;

/** A function whose arguments are the rows of tables of one length. */
export class RowFunction {
  readonly length: number;
  readonly prepared: PreparedFunction;
  readonly compiled: CompiledFunction | undefined;
  /** Undefined unless its body is one expression. */
  readonly evaluator: ColumnEvaluator | undefined;
  /** The tables that it has a parameter for. */
  readonly tables: ReadonlyMap<string, Table>;
  /** It has statements, or its runs are counted, so it must run on each row whatever `wholeColumn` gives. */
  readonly needsEveryRow: boolean;
  private readonly views: readonly RowView[];
  private readonly isVector: boolean;

  constructor(fn: FluxFunction, tables: Readonly<Record<string, Table>>, options: PrepareOptions = {}) {
    const args: Record<string, RowView> = {};
    const named = new Map<string, Table>();
    for (const name in tables) {
      args[name] = new RowView(tables[name]);
      if (fn.parameters.includes(name)) named.set(name, tables[name]);
    }
    this.views = Object.values(args);
    this.length = this.views[0].table.length;
    this.prepared = new PreparedFunction(fn, args, options);
    this.prepared.expectRows(this.length);
    this.compiled = fn instanceof Closure ? fn.compiled : undefined;
    this.tables = named;
    this.isVector = options.mode === "vector";
    if (fn instanceof Closure && isOneExpression(fn))
      this.evaluator = new ColumnEvaluator(fn, this.tables, this.length, this.isVector);
    this.needsEveryRow = !this.evaluator || this.compiled?.scope.runtime.settings.coverage !== undefined;
  }

  moveTo(row: number): void {
    for (let i = 0; i < this.views.length; i++) this.views[i].row = row;
  }

  callOn(row: number): Value {
    this.moveTo(row);
    return this.prepared.call();
  }

  /** The value of a part of the body for all rows at once, if it can be had that way and has the nature wanted. */
  wholeColumn(node: Expression, nature: Nature | undefined): Column | undefined {
    const column =
      this.isVector || this.length >= MANY_ROWS ? this.evaluator?.column(node) : this.evaluator?.read(node);
    return column && column.type === nature && !this.needsEveryRow ? column : undefined;
  }
}
