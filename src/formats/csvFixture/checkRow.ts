import { FixtureFault, shown } from "../fixtureError.js";
import type { Layout } from "./layOut.js";
import { filledWidth, type Row } from "./splitRows.js";

/** Refuses a row whose cells do not line up with the header. Empty cells at the end of either are padding. */
export function checkRow({ cells }: Row, { block: { header }, nameless }: Layout): void {
  if (cells.length !== header.cells.length) {
    // A bare decimal comma pushes the cells after it along, which an empty last cell would hide.
    const maySplitNumber = cells.some((cell, index) => /^-?\d+$/.test(cell) && /^\d+$/.test(cells[index + 1] ?? ""));
    const isLong = cells.length > header.cells.length && (maySplitNumber || filledWidth(cells) > header.cells.length);
    if (isLong || cells.length < filledWidth(header.cells)) {
      const width = isLong ? header.cells.length : filledWidth(header.cells);
      const message = `the row has ${cells.length} ${cells.length === 1 ? "cell" : "cells"}, but the header on line ${header.line} has ${width}`;
      throw new FixtureFault(message, isLong ? "put a cell that holds the delimiter in quotes" : undefined);
    }
  }
  for (const column of nameless) {
    const text = column.read(cells).trim();
    if (text !== "") throw new FixtureFault(`${shown(text)} is in a column with no name`, "name it in the header");
  }
}
