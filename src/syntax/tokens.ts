// Where words and blanks end in source text, and which words can be names.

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
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if ((code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f) continue;
    // Compiling the Unicode class takes a while, so it waits for a character that needs it.
    if (code > 0x7f) return matchEnd(/[\p{Alphabetic}_][\p{Alphabetic}\w]*/uy, text, start);
    if (code < 0x30 || code > 0x39 || end === start) break;
  }
  return end;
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

const SLASH = 0x2f;

/** The offset of the next token: past spaces, line breaks and comments. */
export function skipBlanks(text: string, offset: number): number {
  let at = offset;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === 0x20 || (code >= 0x09 && code <= 0x0d)) at++;
    else if (code === SLASH && text.charCodeAt(at + 1) === SLASH) at = text.indexOf("\n", at) + 1 || text.length;
    else break;
  }
  return at;
}
