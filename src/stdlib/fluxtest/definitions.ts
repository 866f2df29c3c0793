import { define } from "../../interpreter/define.js";

export const definitions = define({
  signature: "(file: string) => A where A: Record",
  summary: "A record of a script's top-level names. Its statements are evaluated, but its results are not.",
  call: ({ file }, context) => context.host.scripts.definitions({ file, from: context.site.source, now: context.now }),
});
