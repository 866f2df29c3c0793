/** The words that cannot be names. `with`, `where` and `extends` are special only where they are expected. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  "and",
  "builtin",
  "else",
  "exists",
  "if",
  "import",
  "not",
  "option",
  "or",
  "package",
  "return",
  "testcase",
  "then",
]);

/** Where the word that starts at an offset ends. If none starts there, that is the offset itself. */
export function wordEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && isAsciiWordPart(text.charCodeAt(end), end > start)) end++;
  // Compiling the Unicode class takes a while, so it waits for a character that needs it.
  return end < text.length && text.charCodeAt(end) > 0x7f
    ? matchEnd(/[\p{Alphabetic}_][\p{Alphabetic}\w]*/uy, text, start)
    : end;
}

function isAsciiWordPart(code: number, mayBeDigit: boolean): boolean {
  if ((code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f) return true;
  return mayBeDigit && code >= 0x30 && code <= 0x39;
}

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

export function isWord(text: string): boolean {
  return text !== "" && wordEnd(text, 0) === text.length;
}

/** Whether a text can stand as an identifier, without quotes. */
export function isName(text: string): boolean {
  return isWord(text) && !KEYWORDS.has(text);
}
