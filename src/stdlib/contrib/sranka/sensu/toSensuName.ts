import { define } from "../../../../interpreter/define.js";

export const toSensuName = define({
  signature: "(v: string) => string",
  summary: "Replaces each character that Sensu forbids in a name with an underscore.",
  call: ({ v }) => sensuName(v),
});

export function sensuName(text: string): string {
  return text.replace(/[^\w.-]/gu, "_") || "_";
}
