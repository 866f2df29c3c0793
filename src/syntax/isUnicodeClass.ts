/**
 * Whether Rust knows the name in `\p{name}`. JavaScript has the same tables but insists on exact
 * spelling, where Rust ignores case and separators, so the usual spellings are tried.
 */
export function isUnicodeClass(written: string): boolean {
  const name = written.replace(/^\w+(!=|[=:])/, "").replace(/^is/i, "");
  if (!/^[\w -]+$/.test(name) || /^(cs|surrogate)$/i.test(name)) return false;
  const words = name.toLowerCase().split(/[ _-]+/);
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("_");
  return [name, capitalised, name.toUpperCase()].some((spelling) => isKnown(spelling) || isKnown(`Script=${spelling}`));
}

function isKnown(property: string): boolean {
  try {
    new RegExp(`\\p{${property}}`, "u");
    return true;
  } catch {
    return false;
  }
}
