export interface ListingOptions {
  /** List every difference. Otherwise those past a limit are only counted, since spelling cells is the slow part. */
  readonly full?: boolean;
  /** Leave out the points for charts, which take a pass over every row, and which only some reports hold. */
  readonly omitsCharts?: boolean;
}

/** With no tolerance, floats must be identical. NaN always equals NaN, and never a number. */
export interface Tolerance {
  /** Floats agree if they are at most this far apart. */
  readonly epsilon?: number;
  /** Floats agree if they are apart by at most this fraction of the larger. */
  readonly relative?: number;
}

export interface CompareOptions extends ListingOptions, Tolerance {
  /** An empty table equals an absent one, and tables that share a group key count as one. */
  readonly ignoreEmptyTables?: boolean;
  /** An absent column equals a column of nulls. */
  readonly ignoreNullColumns?: boolean;
  /** A row is known by its time, as a point is, so one at another time is another row and no changed one. */
  readonly pairsByTime?: boolean;
}

const LISTED_DIFFERENCES = 200;

/** How many differing rows, lines or places to list. */
export function listingLimit({ full }: ListingOptions): number {
  return full ? Number.POSITIVE_INFINITY : LISTED_DIFFERENCES;
}

export function floatsAgree(want: number, got: number, { epsilon = 0, relative = 0 }: Tolerance): boolean {
  if (want === got) return true;
  if (!Number.isFinite(want) || !Number.isFinite(got)) return Number.isNaN(want) && Number.isNaN(got);
  const distance = Math.abs(want - got);
  return distance <= epsilon || distance <= relative * Math.max(Math.abs(want), Math.abs(got));
}
