/** The instants from `start` up to, but without, `stop`. */
export interface Bounds {
  readonly start: bigint;
  readonly stop: bigint;
}

export function isEmpty({ start, stop }: Bounds): boolean {
  return start >= stop;
}

export function contains({ start, stop }: Bounds, instant: bigint): boolean {
  return instant >= start && instant < stop;
}

/** Empty bounds count as the one instant at which they start. */
export function overlap(left: Bounds, right: Bounds): boolean {
  return contains(left, right.start) || contains(right, left.start);
}

/** Undefined if they share no instant. */
export function intersect(left: Bounds, right: Bounds): Bounds | undefined {
  const start = left.start > right.start ? left.start : right.start;
  const stop = left.stop < right.stop ? left.stop : right.stop;
  return start < stop ? { start, stop } : undefined;
}
