import type { Change, Gap, RowCounts } from "./difference.js";

/** Stands for the index on the side that lacks an item. */
export const ABSENT = -1;

/** Two sequences side by side. Each step holds an index into want, into got, or both. */
export class Alignment {
  private readonly tally = { same: 0, changed: 0, missing: 0, extra: 0 };

  constructor(
    readonly kinds: (Change | "same")[] = [],
    readonly want: number[] = [],
    readonly got: number[] = [],
  ) {}

  /** Each item beside the one at its own place. `changed` are the places where they differ. */
  static inPlace(length: number, changed: readonly number[]): Alignment {
    const kinds = new Array<Change | "same">(length).fill("same");
    const places = new Array<number>(length);
    for (let place = 0; place < length; place++) places[place] = place;
    for (let index = 0; index < changed.length; index++) kinds[changed[index]] = "changed";
    const alignment = new Alignment(kinds, places, places.slice());
    alignment.tally.same = length - changed.length;
    alignment.tally.changed = changed.length;
    return alignment;
  }

  get counts(): RowCounts {
    return this.tally;
  }

  get differing(): number {
    return this.kinds.length - this.tally.same;
  }

  add(kind: Change | "same", want: number, got: number): void {
    this.kinds.push(kind);
    this.want.push(want);
    this.got.push(got);
    this.tally[kind]++;
  }
}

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
