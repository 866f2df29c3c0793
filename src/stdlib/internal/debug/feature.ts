import { define } from "../../../interpreter/define.js";
import { Null } from "../../../values/value.js";

export const feature = define({
  signature: "(key: string) => A",
  summary: "The value of a feature flag, or null if there is no such flag.",
  call({ key }, { runtime }) {
    if (!Object.hasOwn(runtime.features, key)) return Null.untyped;
    const flag = runtime.features[key];
    return typeof flag === "number" ? BigInt(Math.trunc(flag)) : flag;
  },
});
