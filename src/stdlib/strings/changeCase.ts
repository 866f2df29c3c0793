import { define } from "../../interpreter/define.js";
import { foldCharacter, lowerCharacter, titleCharacter, upperCharacter } from "./characterCase.js";
import { refuseArgument, refuseToConvert } from "./refusals.js";

const ASCII = /^\p{ASCII}*$/u;
/** Words end at white space and at ASCII punctuation other than "_". Other symbols belong to the word. */
const WORD_START = /(?<=^|[^\w\P{ASCII}]|\p{White_Space})./gsu;

export const toUpper = define({
  signature: "(v: string) => string",
  summary: "Puts every letter in upper case.",
  onMismatch: refuseToConvert,
  call: ({ v }) => (ASCII.test(v) ? v.toUpperCase() : mapCharacters(v, upperCharacter)),
});

export const toLower = define({
  signature: "(v: string) => string",
  summary: "Puts every letter in lower case.",
  onMismatch: refuseToConvert,
  call: ({ v }) => (ASCII.test(v) ? v.toLowerCase() : mapCharacters(v, lowerCharacter)),
});

export const toTitle = define({
  signature: "(v: string) => string",
  summary: "Puts every letter in title case, which for nearly all letters is upper case.",
  onMismatch: refuseToConvert,
  call: ({ v }) => (ASCII.test(v) ? v.toUpperCase() : mapCharacters(v, titleCharacter)),
});

export const title = define({
  signature: "(v: string) => string",
  summary: "Puts the first letter of each word in title case, and leaves the others.",
  onMismatch: refuseToConvert,
  call: ({ v }) => v.replace(WORD_START, titleCharacter),
});

export const equalFold = define({
  signature: "(v: string, t: string) => bool",
  summary: "Whether two strings are the same apart from case.",
  onMismatch: refuseArgument,
  call: ({ v, t }) => fold(v) === fold(t),
});

function fold(text: string): string {
  return ASCII.test(text) ? text.toLowerCase() : mapCharacters(text, foldCharacter);
}

function mapCharacters(text: string, change: (character: string) => string): string {
  let changed = "";
  for (const character of text) changed += change(character);
  return changed;
}
