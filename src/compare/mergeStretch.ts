import type { Stretch } from "./align.js";
import { ABSENT, type Alignment } from "./alignment.js";

/**
 * Walks both sides of a stretch once. `order` is negative if want's item has no partner, positive
 * if got's has none, and zero if the two belong together.
 */
export function mergeStretch(
  { wantStart, wantEnd, gotStart, gotEnd }: Stretch,
  alignment: Alignment,
  order: (want: number, got: number) => number,
  agree: (want: number, got: number) => boolean,
): void {
  let [want, got] = [wantStart, gotStart];
  while (want < wantEnd || got < gotEnd) {
    const side = got === gotEnd ? -1 : want === wantEnd ? 1 : order(want, got);
    if (side < 0) alignment.add("missing", want++, ABSENT);
    else if (side > 0) alignment.add("extra", ABSENT, got++);
    else alignment.add(agree(want, got) ? "same" : "changed", want++, got++);
  }
}
