/** The words in names of linked zones that are not simply capitalised. */
const IRREGULAR_WORDS =
  "ACT BajaNorte BajaSur CET CHAT ComodRivadavia CST6CDT DeNoronha EasterIsland EET EST EST5EDT GB GMT GMT0 HST IN LHI " +
  "McMurdo MET MST MST7MDT NSW NZ PRC PST8PDT ROC ROK SU UCT US UTC WET of";

/** Names that `Intl` still knows and the database has dropped. */
const WITHDRAWN = /^(SystemV\/|US\/Pacific-New$|Canada\/East-Saskatchewan$)/;

/**
 * Whether the IANA database spells a name this way, given the zone that `Intl` takes it for. `Intl` ignores
 * case and has no list of links such as "US/Eastern". It also knows names of its own, such as "PST" and "+02:00".
 */
export function isZoneName(name: string, canonical: string): boolean {
  if (!/^[A-Z]/.test(name) || WITHDRAWN.test(name)) return false;
  if (name.toLowerCase() === canonical.toLowerCase()) return name === canonical;
  const irregular = new Map(IRREGULAR_WORDS.split(" ").map((word) => [word.toLowerCase(), word]));
  if (name.length === 3) return irregular.get(name.toLowerCase()) === name && name !== "ACT";
  return name.split(/[/_+-]/).every((word) => word === (irregular.get(word.toLowerCase()) ?? capitalise(word)));
}

function capitalise(word: string): string {
  return word.slice(0, 1).toUpperCase() + word.slice(1).toLowerCase();
}
