import { compareCells } from "../tables/cell.js";
import type { Column } from "../tables/column.js";
import { align, mergeStretch, type Stretch } from "./align.js";
import { Alignment } from "./alignment.js";
import type { CompareOptions } from "./compareOptions.js";
import type { SharedColumn, TablePair } from "./tablePair.js";
import { timeShift } from "./timeShift.js";

type Order = (wantRow: number, gotRow: number) => number;

/** Rows that are equal are matched first. Of the rest, those that look like versions of each other are "changed". */
export function alignRows(pair: TablePair): Alignment {
  const agree = (wantRow: number, gotRow: number): boolean => pair.rowsAgree(wantRow, gotRow);
  const clock = findClock(pair);
  // Where the times are the same, or all shifted, each row's partner is the one at its place.
  const hasOneClock = clock && pair.hasOneShape && pair.columnAgrees(clock) && repeatsNoTime(clock, pair.wantLength);
  if (hasOneClock || timeShift(pair)) return Alignment.inPlace(pair.wantLength, pair.changedRows);
  const alignStretch = (stretch: Stretch, alignment: Alignment): void => {
    const order = (clock && orderByTime(clock, stretch, pair.options)) ?? orderByLikeness(pair, stretch);
    mergeStretch(stretch, alignment, order, agree);
  };
  return align({ wantLength: pair.wantLength, gotLength: pair.gotLength, agree, alignStretch });
}

function findClock({ shared }: TablePair): SharedColumn | undefined {
  const times = shared.filter(({ want, got }) => want.type === "time" && got.type === "time");
  return times.find(({ label }) => label === "_time") ?? times.find(({ want }) => !want.isConstant);
}

/** Rows that share a time could have moved among themselves. */
function repeatsNoTime({ agree }: SharedColumn, length: number): boolean {
  for (let row = 1; row < length; row++) if (agree(row - 1, row)) return false;
  return true;
}

/** Undefined unless both sides ascend in time, and meet at some time or are known by it. */
function orderByTime(
  { want, got }: SharedColumn,
  stretch: Stretch,
  { pairsByTime }: CompareOptions,
): Order | undefined {
  const { wantStart, wantEnd, gotStart, gotEnd } = stretch;
  if (!ascends(want, wantStart, wantEnd) || !ascends(got, gotStart, gotEnd)) return undefined;
  const order: Order = (wantRow, gotRow) => compareCells(want.at(wantRow), got.at(gotRow));
  if (pairsByTime) return order;
  for (let [wantRow, gotRow] = [wantStart, gotStart]; wantRow < wantEnd && gotRow < gotEnd; ) {
    const side = order(wantRow, gotRow);
    if (side === 0) return order;
    if (side < 0) wantRow++;
    else gotRow++;
  }
  return undefined;
}

function ascends(column: Column, start: number, end: number): boolean {
  for (let row = start + 1; row < end; row++) if (compareCells(column.at(row - 1), column.at(row)) >= 0) return false;
  return true;
}

/** The longer side gives up a row where its next row is more like the other side's. */
function orderByLikeness(pair: TablePair, { wantEnd, gotEnd }: Stretch): Order {
  const likeness: Order = (wantRow, gotRow) =>
    pair.shared.reduce((count, column) => count + Number(column.agree(wantRow, gotRow)), 0);
  return (wantRow, gotRow) => {
    const surplus = wantEnd - wantRow - (gotEnd - gotRow);
    if (surplus === 0) return 0;
    const next = surplus > 0 ? likeness(wantRow + 1, gotRow) : likeness(wantRow, gotRow + 1);
    return next > likeness(wantRow, gotRow) ? -surplus : 0;
  };
}
