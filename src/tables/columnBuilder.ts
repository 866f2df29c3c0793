import type { Cell, ColumnType } from "./cell.js";
import { Column } from "./column.js";
import { allocate, copyData, type DataTypes, type Slots, sliceData } from "./columnData.js";

/** Collects cells one at a time. Give the number of rows where it is known, or a fresh array, to spare the growing. */
export class ColumnBuilder<Type extends ColumnType = ColumnType> {
  length = 0;
  private data: DataTypes[Type];
  private valid: Uint8Array | undefined;

  constructor(
    readonly label: string,
    readonly type: Type,
    room: number | DataTypes[Type] = 8,
  ) {
    this.data = typeof room === "number" ? allocate(type, room) : room;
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
    const { label, type, length, valid } = this;
    // Cutting a short typed array would give it a buffer of its own, which takes many times its size.
    const fitting = valid && valid.length > length ? valid.subarray(0, length) : valid;
    return Column.fromData(label, type, sliceData(this.data, 0, length), fitting);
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
