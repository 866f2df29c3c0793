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
