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

export function isWord(text: string): boolean {
  return /^[\p{Alphabetic}_][\p{Alphabetic}_0-9]*$/u.test(text);
}

/** Whether a text can stand as an identifier, without quotes. */
export function isName(text: string): boolean {
  return isWord(text) && !KEYWORDS.has(text);
}
