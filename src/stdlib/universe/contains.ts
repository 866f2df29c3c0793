import { define } from "../../interpreter/define.js";
import { equal } from "../../values/equal.js";
import { FluxError } from "../../values/fluxError.js";
import { natureOf } from "../../values/nature.js";
import { Null, type Value } from "../../values/value.js";

const FEW_ELEMENTS = 16;

/** A filter asks the same array about every row. */
const indexes = new WeakMap<readonly Value[], ReadonlySet<Value>>();

export const contains = define({
  signature: "(set: [A], value: A) => bool where A: Nullable",
  summary: "Whether an array holds a value. No array holds null or NaN.",
  call({ set, value }) {
    if (set.length === 0 || value instanceof Null || Number.isNaN(value)) return false;
    const [wanted, held] = [natureOf(value), natureOf(set[0])];
    if (wanted !== held && held !== "invalid") {
      throw new FluxError(
        `keyword argument "set" should be of an array of type ${wanted}, but got an array of type [${held}]`,
      );
    }
    if (set.length <= FEW_ELEMENTS || typeof value === "object") return set.some((element) => equal(element, value));
    const index = indexes.get(set) ?? new Set(set);
    indexes.set(set, index);
    return index.has(value);
  },
});
