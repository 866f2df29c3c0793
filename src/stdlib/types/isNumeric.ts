import { define } from "../../interpreter/define.js";
import { natureOf } from "../../values/nature.js";

export const isNumeric = define({
  signature: "(v: A) => bool where A: Basic",
  summary: "Whether a value is an int, a uint or a float.",
  call({ v }) {
    const nature = natureOf(v);
    return nature === "float" || nature === "int" || nature === "uint";
  },
});
