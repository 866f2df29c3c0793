import type { JsonChange } from "./difference.js";

/** Such as `body[2].init["a b"]`. */
export function formatJsonPath(path: JsonChange["path"]): string {
  if (path.length === 0) return "the top level";
  const steps = path.map((step) =>
    typeof step === "string" && /^[A-Za-z_]\w*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return steps.join("").replace(/^\./, "");
}
