export interface ListingOptions {
  /** List every difference. Otherwise those past a limit are only counted, since spelling cells is the slow part. */
  readonly full?: boolean;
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
}

const LISTED_DIFFERENCES = 200;

/** How many differing rows, lines or places to list. */
export function listingLimit({ full }: ListingOptions): number {
  return full ? Number.POSITIVE_INFINITY : LISTED_DIFFERENCES;
}
