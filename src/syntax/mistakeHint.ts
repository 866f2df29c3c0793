/** How much text on either side of an error is searched for a known mistake. */
const REACH = 200;

/** What stands before the error (blanks included), what stands at it, and what to do about it. */
type Mistake = readonly [before: RegExp, at: RegExp, hint: string];

const ANYTHING = /$/;
const NAME_ARGUMENTS = "every argument has a name, as in f(name: value)";

/** The first that fits wins. A function, so that a run without errors never builds the list. */
function mistakes(): readonly Mistake[] {
  return [
    [ANYTHING, /^\ufeff/, "this is a byte-order mark: save the file as UTF-8 without one"],
    [ANYTHING, /^[\p{Zs}\p{Cf}]/u, "it only looks blank: replace it with an ordinary space"],
    [ANYTHING, /^&/, 'write "and"'],
    [ANYTHING, /^\|\|/, 'write "or"'],
    [ANYTHING, /^\|/, 'the pipe operator is "|>", with no space in it'],
    [ANYTHING, /^!(?![=~])/, 'write "not"'],
    [ANYTHING, /^;/, "remove it: statements need no separator"],
    [ANYTHING, /^#/, 'comments start with "//"'],
    [/\/$/, /^\*/, "Flux has no block comments: start each line with //"],
    [ANYTHING, /^[“”„‘’'`]/, 'strings take straight double quotes: "…"'],
    [ANYTHING, /^\$/, "Flux has no $variables: a dashboard must fill this in first, or write v.name"],
    [ANYTHING, /^\?/, "write if … then … else …"],
    [/<$/, /^>/, 'write "!=" for "is not equal to"'],
    [/-$/, /^>/, 'a function is written with "=>", as in (x) => x + 1'],
    [/[=!]=$/, /^=/, 'Flux compares with "==" and "!="'],
    [/[-+*/%]$/, /^=/, "variables cannot change: give the new value a new name"],
    [/\*$/, /^\*/, 'write "^" for a power'],
    [ANYTHING, /^=>/, "parameters are names in parentheses, as in (r) => r._value"],
    [ANYTHING, /^=</, 'write "<="'],
    [/\boption\s+[\w.]+\s*$/, /^[^=]/, "write option name = value"],
    [/\bimport\s+\w+\s*$/, ANYTHING, 'write import "strings"'],
    [
      /(\.|[{,]|\w\()\s*$/,
      /^(and|builtin|else|exists|if|import|not|option|or|package|return|testcase|then)\b(?!\s*[\w("])/,
      'this is a keyword: as a name it needs quotes, as in {"if": 1} and r["if"]',
    ],
    [ANYTHING, /^import\b/, "imports come before all statements"],
    [ANYTHING, /^package\b/, "the package clause comes first in the file"],
    [ANYTHING, /^if\b/, "put the whole conditional in parentheses"],
    [/\bif\b[^{}]*$/, /^\{/, "write if … then … else …, with no braces"],
    [/,\s*$/, /^,/, "remove the extra comma"],
    [/\[[^[\]:]*$/, /^:\s*\w*\]/, "Flux has no slices"],
    [/=>\s*\{\s*(\w+|"[^"]*")\s*$/, /^:/, "to return a record, put it in parentheses: ({…})"],
    [/=>\s*\{\s*\w+\s+with\s+\w+\s*$/, /^:/, "to return a record, put it in parentheses: ({…})"],
    [/\{\s*\w+\s+$/, /^\w+\s+\w+\s*:/, "to extend a record, write {base with name: value}"],
    [/\{\s*$/, /^\.\.\./, "to extend a record, write {base with name: value}"],
    [/(\w\(|[{,])\s*\w+\s*$/, /^=(?![=~])/, 'a name takes its value after ":", as in f(name: value)'],
    [
      /(^|\n)\s*\w+(\.\w+|\[[^\]]*\])+\s*$/,
      /^=(?![=~])/,
      "values cannot change: make a new record with {base with name: value}",
    ],
    [ANYTHING, /^=(?![=~])/, 'write "==" to compare'],
    [/\w\(\s*[\w.]*$/, /^[\d[{(/.+-]/, NAME_ARGUMENTS],
    [ANYTHING, /^<-/, 'to compare with a negative number, put a space in "< -"'],
    [/\b0$/, /^[xXbBoO][\da-fA-F]/, "numbers are written in decimal"],
    [/\d\.?$/, /^[eE][-+]?\d/, "numbers have no exponents: write out the digits"],
    [/\d$/, /^_\d/, "numbers have no separators"],
    [/\d$/, /^\u03bcs/, 'write "us": this is the Greek letter mu, not the micro sign'],
    [/\.\d+$/, /^(y|mo|w|d|h|m|s|ms|us|ns)\b/, "durations take whole numbers, as in 1h30m"],
    [/\b\d+[a-z]{0,2}$/, /^[a-zA-Z]/, "the units of a duration are y, mo, w, d, h, m, s, ms, us and ns"],
    [ANYTHING, /^(AND|OR|And|Or|THEN|ELSE)\b/, "keywords are written in lower case"],
    [/\b(NOT|IF|EXISTS)\s+$/, ANYTHING, "keywords are written in lower case"],
    [ANYTHING, /^(not\s+)?in\b/, "write contains(value: …, set: […])"],
  ];
}

/** Advice for a syntax error that looks like a habit from another language, or a slip of the keyboard. */
export function mistakeHint(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const after = text.slice(offset, offset + REACH);
  return mistakes().find(([precedes, follows]) => follows.test(after) && precedes.test(before))?.[2];
}
