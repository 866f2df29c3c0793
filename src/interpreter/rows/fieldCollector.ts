import { type ColumnType, isColumnType, valueToCell } from "../../tables/cell.js";
import type { Column } from "../../tables/column.js";
import { ColumnBuilder } from "../../tables/columnBuilder.js";
import { FluxError } from "../../values/fluxError.js";
import { type Nature, natureOf } from "../../values/nature.js";
import { quote } from "../../values/quote.js";
import type { Value } from "../../values/value.js";

/**
 * Collects what a row function gives for one field. The column's type is the inferred one, or else that
 * of the first value. If neither says, as when the field reads a missing column, there is no column.
 */
export class FieldCollector {
  private builder: ColumnBuilder | undefined;
  private started = false;

  constructor(
    readonly label: string,
    private readonly inferred: Nature | undefined,
    private readonly capacity: number,
  ) {}

  push(value: Value): void {
    if (!this.started) this.start(this.inferred ?? natureOf(value));
    if (!this.builder) return;
    const cell = valueToCell(this.builder.type, value);
    if (cell === undefined) throw new FluxError(`incompatible builder for type ${natureOf(value)}`, "internal");
    this.builder.push(cell);
  }

  build(): Column | undefined {
    return this.builder?.build();
  }

  private start(nature: Nature): void {
    this.started = true;
    if (nature !== "invalid") this.builder = new ColumnBuilder(this.label, this.columnType(nature), this.capacity);
  }

  private columnType(nature: Nature): ColumnType {
    if (isColumnType(nature)) return nature;
    const property = quote(this.label);
    throw new FluxError(`map object property ${property} is ${nature} type which is not supported in a flux table`);
  }
}
