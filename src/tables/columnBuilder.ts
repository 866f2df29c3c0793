import type { Cell, ColumnType } from "./cell.js";
import { Column } from "./column.js";
import { allocate, copyData, type DataTypes, type Slots, sliceData } from "./columnData.js";

/** Collects cells one at a time. Give the number of rows where it is known, to spare the growing. */
export class ColumnBuilder<Type extends ColumnType = ColumnType> {
  length = 0;
  private data: DataTypes[Type];
  private valid: Uint8Array | undefined;

  constructor(
    readonly label: string,
    readonly type: Type,
    capacity = 8,
  ) {
    this.data = allocate(type, capacity);
  }

  push(cell: Cell<Type>): void {
    if (this.length === this.data.length) this.grow();
    if (cell === null) {
      this.valid ??= new Uint8Array(this.data.length).fill(1);
      this.valid[this.length++] = 0;
    } else (this.data as Slots)[this.length++] = cell;
  }

  /** The builder must not be used afterwards. */
  build(): Column<Type> {
    const { label, type, length } = this;
    return Column.fromData(label, type, sliceData(this.data, 0, length), this.valid?.subarray(0, length));
  }

  private grow(): void {
    const larger = allocate(this.type, Math.max(8, this.length * 2));
    copyData(this.data, larger, 0);
    this.data = larger;
    if (this.valid) {
      const valid = new Uint8Array(larger.length).fill(1);
      valid.set(this.valid);
      this.valid = valid;
    }
  }
}
