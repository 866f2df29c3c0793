// Fits a table into a width, doing no more than it must. First, columns that never differ and hold
// one value are folded into a line that gives the value. Next, other columns that never differ are
// hidden, from the right. What is still too wide is drawn in bands, one under another.
import type { GridColumn } from "./gridColumns.js";

export const COLUMN_GAP = 2;
const SHOWN_BANDS = 3;

export interface FittedColumns {
  readonly bands: readonly (readonly GridColumn[])[];
  readonly folded: readonly GridColumn[];
  readonly hidden: readonly GridColumn[];
}

export interface Fitting {
  readonly width: number;
  readonly verbose: boolean;
  /** Whether some row is on one side only. Any of its cells may be the reason, so none should be hidden. */
  readonly hasLoneRows: boolean;
}

export function fitColumns(columns: readonly GridColumn[], { width, verbose, hasLoneRows }: Fitting): FittedColumns {
  if (widthOf(columns) <= width) return { bands: [columns], folded: [], hidden: [] };
  // One column stays whatever happens, to tell the rows apart.
  const anchor = columns.find(({ label }) => label === "_time") ?? columns[0];
  const spare = columns.filter((column) => !column.differs && column !== anchor);
  const folded = spare.filter(({ constant }) => constant !== undefined);
  const kept = new Set(columns);
  for (const column of folded) kept.delete(column);

  const hidden: GridColumn[] = [];
  let excess = widthOf([...kept]) - width;
  for (const column of verbose || hasLoneRows ? [] : spare.toReversed()) {
    if (excess <= 0 || !kept.delete(column)) continue;
    hidden.unshift(column);
    excess -= column.width + COLUMN_GAP;
  }

  const bands = splitIntoBands([...kept], width);
  const isShown = (band: readonly GridColumn[]): boolean => verbose || shownFirst(bands).includes(band);
  return {
    bands: bands.filter(isShown),
    folded,
    hidden: [...hidden, ...bands.filter((band) => !isShown(band)).flat()],
  };
}

/** The bands that are drawn when not all can be: those with a difference come before those without. */
function shownFirst(bands: readonly (readonly GridColumn[])[]): (readonly GridColumn[])[] {
  const rank = (band: readonly GridColumn[]): number => (band.some(({ differs }) => differs) ? 0 : 1);
  return bands.toSorted((left, right) => rank(left) - rank(right)).slice(0, SHOWN_BANDS);
}

function splitIntoBands(columns: readonly GridColumn[], width: number): GridColumn[][] {
  const bands: GridColumn[][] = [];
  for (const column of columns) {
    const last = bands.at(-1);
    if (last && widthOf([...last, column]) <= width) last.push(column);
    else bands.push([column]);
  }
  return bands;
}

function widthOf(columns: readonly GridColumn[]): number {
  return columns.reduce((total, { width }) => total + width + COLUMN_GAP, -COLUMN_GAP);
}
