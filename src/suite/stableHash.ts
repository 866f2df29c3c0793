const CARRIAGE_RETURN = 13;

/**
 * A 32-bit hash that is the same on every machine: FNV-1a, with MurmurHash3's last step so that its low
 * bits spread well. Carriage returns are left out, since checkouts differ in them.
 */
export function stableHash(text: string, seed = 0x811c9dc5): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code !== CARRIAGE_RETURN) hash = Math.imul(hash ^ code, 0x01000193);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}
