import type { Column } from "../tables/column.js";
import type { Tolerance } from "./compareOptions.js";
import { floatsAgree } from "./floatsAgree.js";

export type CellMatcher = (wantRow: number, gotRow: number) => boolean;

/** Where the types differ, which is reported once for the column, cells agree if they read alike. */
export function cellMatcher(want: Column, got: Column, tolerance: Tolerance): CellMatcher {
  const isPlain = want.type === got.type && [want, got].every((column) => !column.isConstant && !column.mayHaveNulls);
  if (isPlain && want.is("int", "uint", "time")) {
    // Reading a 64-bit cell would allocate a bigint; reading its halves does not.
    const [wanted, found] = [want, got].map((column) => halvesOf(column.values() as BigInt64Array));
    return (wantRow, gotRow) =>
      wanted[2 * wantRow] === found[2 * gotRow] && wanted[2 * wantRow + 1] === found[2 * gotRow + 1];
  }
  if (isPlain && want.is("float") && got.is("float")) {
    const wanted = want.values();
    const found = got.values();
    return (wantRow, gotRow) =>
      wanted[wantRow] === found[gotRow] || floatsAgree(wanted[wantRow], found[gotRow], tolerance);
  }
  return (wantRow, gotRow) => {
    const wantCell = want.at(wantRow);
    const gotCell = got.at(gotRow);
    if (wantCell === gotCell) return true;
    if (wantCell === null || gotCell === null) return false;
    if (want.type !== got.type) return String(wantCell) === String(gotCell);
    return typeof wantCell === "number" && floatsAgree(wantCell, gotCell as number, tolerance);
  };
}

function halvesOf({ buffer, byteOffset, length }: BigInt64Array): Int32Array {
  return new Int32Array(buffer, byteOffset, 2 * length);
}
