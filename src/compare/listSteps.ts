import type { Alignment } from "./alignment.js";
import type { Gap } from "./difference.js";

/** How many equal items are listed on each side of a difference. */
const CONTEXT = 1;
/** How many are listed if none differs, as when only a column's type does. */
const SAMPLE = 3;

/** Spells the first `limit` steps that differ, with their context. Other equal steps become gaps. */
export function listSteps<Item>(alignment: Alignment, limit: number, spell: (step: number) => Item): (Item | Gap)[] {
  const { kinds, differing } = alignment;
  const items: (Item | Gap)[] = [];
  const addSame = (start: number, end: number, leading: number, trailing: number): void => {
    const hidden = end - start - leading - trailing;
    for (let step = start; step < end; step++) {
      // A gap of one would take as much room as the item.
      if (step === start + leading && hidden > 1) {
        items.push({ kind: "gap", count: hidden });
        step += hidden - 1;
      } else items.push(spell(step));
    }
  };

  let listed = 0;
  let sameStart = 0;
  for (let step = 0; step < kinds.length; step++) {
    if (kinds[step] === "same") continue;
    if (listed === limit) return items;
    addSame(sameStart, step, listed === 0 ? 0 : CONTEXT, CONTEXT);
    items.push(spell(step));
    listed++;
    sameStart = step + 1;
  }
  addSame(sameStart, kinds.length, differing === 0 ? SAMPLE : CONTEXT, 0);
  return items;
}
