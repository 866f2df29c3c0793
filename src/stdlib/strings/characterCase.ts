// Unicode's simple case mappings, where one character gives one character and its neighbours do not count.
// JavaScript has only the full ones, which turn "ß" into "SS" and a final "Σ" into "ς".

/** Greek letters with an iota below: the full upper case has two letters, the simple one is the title form. */
const GREEK_WITH_IOTA = /[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/;
const LONE_GREEK_WITH_IOTA = "\u1fb3\u1fc3\u1ff3";
/** Upper, title and lower forms of the letters that have all three. */
const DIGRAPHS = ["Ǆǅǆ", "Ǉǈǉ", "Ǌǋǌ", "Ǳǲǳ"];
/** Georgian capitals are for whole words only, so the letters are their own title case. */
const GEORGIAN = /[\u10d0-\u10ff]/;

export function upperCharacter(character: string): string {
  const upper = character.toUpperCase();
  if (upper.length === character.length) return upper;
  const distance = GREEK_WITH_IOTA.test(character) ? 8 : LONE_GREEK_WITH_IOTA.includes(character) ? 9 : 0;
  return distance === 0 ? character : String.fromCharCode(character.charCodeAt(0) + distance);
}

export function lowerCharacter(character: string): string {
  return character === "İ" ? "i" : character.toLowerCase();
}

export function titleCharacter(character: string): string {
  if (GEORGIAN.test(character)) return character;
  return DIGRAPHS.find((forms) => forms.includes(character))?.[1] ?? upperCharacter(character);
}

/** The same for all the cases of one letter. Turkish "İ" and "ı" match only themselves. */
export function foldCharacter(character: string): string {
  return character === "İ" || character === "ı" ? character : lowerCharacter(upperCharacter(character));
}
