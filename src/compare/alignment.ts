import type { Change, RowCounts } from "./difference.js";

/** Stands for the index on the side that lacks an item. */
export const ABSENT = -1;

/** Two sequences side by side. Each step holds an index into want, into got, or both. */
export class Alignment {
  readonly kinds: (Change | "same")[] = [];
  readonly want: number[] = [];
  readonly got: number[] = [];
  private readonly tally = { same: 0, changed: 0, missing: 0, extra: 0 };

  get counts(): RowCounts {
    return this.tally;
  }

  get differing(): number {
    return this.kinds.length - this.tally.same;
  }

  add(kind: Change | "same", want: number, got: number): void {
    this.kinds.push(kind);
    this.want.push(want);
    this.got.push(got);
    this.tally[kind]++;
  }
}
