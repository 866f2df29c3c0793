/** The number of code points, where `length` counts "😀" twice. */
export function countCharacters(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index = nextCharacter(text, index)) count++;
  return count;
}

/** Where the code point after the one at `index` starts. */
export function nextCharacter(text: string, index: number): number {
  return index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
}
