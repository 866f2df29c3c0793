import { define } from "../../interpreter/define.js";
import { nextCharacter } from "./countCharacters.js";

export const substring = define({
  signature: "(v: string, start: int, end: int) => string",
  summary: "The code points from `start` up to `end`. Both are clamped to the string.",
  call({ v, start, end }) {
    const skipped = Math.max(Number(start), 0);
    const from = advance(v, 0, skipped);
    return v.slice(from, advance(v, from, Number(end) - skipped));
  },
});

function advance(text: string, start: number, characters: number): number {
  let index = start;
  for (let passed = 0; passed < characters && index < text.length; passed++) index = nextCharacter(text, index);
  return index;
}
