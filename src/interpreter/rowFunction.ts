import { type Expression, keyName } from "../syntax/ast.js";
import type { Column } from "../tables/column.js";
import type { Table } from "../tables/table.js";
import type { FluxFunction } from "../values/fluxFunction.js";
import type { Nature } from "../values/nature.js";
import type { Value } from "../values/value.js";
import { Closure, type CompiledFunction } from "./closure.js";
import { evaluateColumn } from "./evaluateColumn.js";
import { PreparedFunction, type PrepareOptions } from "./preparedFunction.js";
import { RowView } from "./rowView.js";

/** Below this, making a column for each operator costs more than visiting the rows. */
export const MANY_ROWS = 32;

/** A function whose arguments are the rows of tables of one length. */
export class RowFunction {
  readonly length: number;
  readonly prepared: PreparedFunction;
  readonly compiled: CompiledFunction | undefined;
  /** Its body is one expression and nothing counts its runs, so it need not run once for each row. */
  readonly isPlain: boolean;
  private readonly views: readonly RowView[];

  constructor(
    private readonly fn: FluxFunction,
    private readonly tables: Readonly<Record<string, Table>>,
    private readonly options: PrepareOptions = {},
  ) {
    const args = Object.entries(tables).map(([name, table]) => [name, new RowView(table)] as const);
    this.views = args.map(([, view]) => view);
    this.length = this.views[0].table.length;
    this.prepared = new PreparedFunction(fn, Object.fromEntries(args), options);
    this.compiled = fn instanceof Closure ? fn.compiled : undefined;
    const body = this.compiled?.node.body;
    this.isPlain =
      !this.compiled?.scope.runtime.settings.coverage && (body?.type !== "Block" || body.body.length === 1);
  }

  /** The table whose rows a name in the function's body stands for. */
  tableOf(name: string): Table | undefined {
    return Object.hasOwn(this.tables, name) && this.fn.parameters.includes(name) ? this.tables[name] : undefined;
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
    const { fn, length, options } = this;
    if (!this.isPlain || !(fn instanceof Closure)) return undefined;
    const column =
      length < MANY_ROWS
        ? this.columnRead(node)
        : evaluateColumn(node, {
            closure: fn,
            length,
            isVector: options.mode === "vector",
            read: (part) => this.columnRead(part),
          });
    return column?.type === nature ? column : undefined;
  }

  private columnRead(node: Expression): Column | undefined {
    if (node.type !== "MemberExpression" || node.object.type !== "Identifier") return undefined;
    return this.tableOf(node.object.name)?.column(keyName(node.property));
  }
}
