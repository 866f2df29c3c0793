import { define } from "../../interpreter/define.js";

export const version = define({
  signature: "() => string",
  summary: "The version of Flux whose answers fluxtest gives.",
  call: () => "v0.200.0",
});
