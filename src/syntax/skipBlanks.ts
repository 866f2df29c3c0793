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
