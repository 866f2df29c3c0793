import { countCharacters } from "./countCharacters.js";

/** Occurrences that do not overlap. The empty string occurs before each character and at the end. */
export function countMatches(text: string, wanted: string): number {
  if (wanted === "") return countCharacters(text) + 1;
  let count = 0;
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + wanted.length)) count++;
  return count;
}
