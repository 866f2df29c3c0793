/** Where each batch of the rows from `start` up to `end` stops; see `Table.batches`. No rows are one empty batch. */
export function batchEnds(batches: Int32Array | undefined, start: number, end: number): number[] {
  const ends: number[] = [];
  if (batches) for (let row = start + 1; row < end; row++) if (batches[row] !== batches[row - 1]) ends.push(row);
  ends.push(end);
  return ends;
}
