import t from "tap";
import { regexFault } from "./regexFault.js";

t.test("patterns that the reference accepts", async (t) => {
  const patterns = String.raw`a|  (?i)a(?-s:b) (?P<a>x)(?<b>y) a{2}?b{1,}c{1,3} []a-] [^]] [[:alpha:]\d-] [a[bc]] \pL\p{Greek}\P{lu}
    \.\-\"\b\A\z\< \u00e9 \w{209} }] ()`;
  for (const pattern of patterns.split(/\s+/)) t.equal(regexFault(pattern), undefined, pattern);
});

t.test("patterns that it refuses", async (t) => {
  const faults = {
    "(a": '"(" is never closed',
    "a)": 'has no "("',
    "[a": '"[" is never closed',
    "[]": '"[" is never closed',
    "a|*": "nothing to repeat",
    "(?i)+": "nothing to repeat",
    "a{,3}": "must start a count",
    "a{3,1}": "count {3,1} is not valid",
    "[z-a]": "z-a is not a valid range",
    "[\\w-a]": "not a valid range",
    "[\\b]": "\\b is not an escape",
    "\\Qa\\E": "\\Q is not an escape",
    "(a)\\1": "back-references",
    "(?<!a)": "look-behind",
    "(?P<a>)(?P<a>)": "two groups",
    "(?ii)": "flags",
    "\\p{^Lu}": "not a Unicode class",
    "[\\w-]{1,255}": "too often",
    "(\\w{20}){11}": "too often",
  };
  for (const [pattern, fault] of Object.entries(faults)) t.match(regexFault(pattern), fault, pattern);
});
