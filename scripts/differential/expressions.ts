import { CELL_TYPES, LITERALS, LOCATIONS, REGEXES, TYPES, type Type } from "./literals.js";
import type { Random } from "./random.js";

export interface Scope {
  readonly random: Random;
  /** Expressions already at hand, such as `r._value`. */
  readonly names: readonly (readonly [text: string, type: Type])[];
  /** How often a hole is filled with the wrong type, to make a near miss for the type checker. */
  readonly mistakes: number;
}

const each = (names: string, form: (name: string) => string): string[] => names.split(" ").map(form);

/**
 * The ways to make each type. `<int>` is a hole for an expression of that type, `<T>` for the type being
 * made, `<cell>` and `<any>` for one type chosen for the whole form.
 */
const FORMS: Readonly<Record<Type, readonly string[]>> = {
  int: [
    ...each("+ + - - * * / %", (operator) => `(<int> ${operator} <int>)`),
    "(-<int>)",
    "int(v: <any>)",
    "strings.strlen(v: <string>)",
    "length(arr: [<any>, <any>])",
    "array.map(arr: [<int>], fn: (x) => x + <int>)[0]",
    ...each("index lastIndex countStr", (name) => `strings.${name}(v: <string>, substr: <string>)`),
    ...each("second yearDay millisecond nanosecond", (name) => `date.${name}(t: <time>)`),
    ...each("hour weekDay monthDay week quarter", (name) => `date.${name}(t: <time>, location: <location>)`),
    ...each("sand sor sxor", (name) => `bitwise.${name}(a: <int>, b: <int>)`),
  ],
  uint: [
    ...each("+ - * / %", (operator) => `(<uint> ${operator} <uint>)`),
    "uint(v: <any>)",
    "bitwise.unot(a: <uint>)",
  ],
  float: [
    ...each("+ + - - * * / / % ^", (operator) => `(<float> ${operator} <float>)`),
    "(-<float>)",
    "float(v: <cell>)",
    ...each("abs floor ceil round trunc sqrt log exp roundtoeven", (name) => `math.${name}(x: <float>)`),
    ...each("mMax mMin mod pow", (name) => `math.${name}(x: <float>, y: <float>)`),
  ],
  string: [
    "(<string> + <string>)",
    "string(v: <any>)",
    '"<${<any>}|${<T>}>"',
    "display(v: <any>)",
    "display(v: {a: <any>, b: [<T>]})",
    "string(v: json.encode(v: {a: <any>}))",
    ...each("toUpper toLower title trimSpace", (name) => `strings.${name}(v: <string>)`),
    "strings.substring(v: <string>, start: <int>, end: <int>)",
    "strings.replaceAll(v: <string>, t: <string>, u: <string>)",
    "strings.joinStr(arr: strings.split(v: <string>, t: <string>), v: <string>)",
    "strings.trim(v: <string>, cutset: <string>)",
    "regexp.findString(r: <regex>, v: <string>)",
    "regexp.replaceAllString(r: <regex>, v: <string>, t: <string>)",
  ],
  bool: [
    ...each("== != < <= > >=", (operator) => `(<cell> ${operator} <cell>)`),
    ...each("== < >=", (operator) => `(<int> ${operator} <float>)`),
    "(<uint> > <int>)",
    ...each("and and or or", (operator) => `(<bool> ${operator} <bool>)`),
    ...each("=~ !~", (operator) => `(<string> ${operator} <regex>)`),
    "(not <bool>)",
    "(exists <any>)",
    "bool(v: <cell>)",
    "contains(value: <cell>, set: [<cell>, <cell>])",
    "strings.hasPrefix(v: <string>, prefix: <string>)",
    "types.isNumeric(v: <any>)",
  ],
  time: [
    "time(v: <int>)",
    "time(v: string(v: <time>))",
    "date.add(d: <duration>, to: <time>)",
    "date.add(d: <duration>, to: <time>, location: <location>)",
    "date.sub(d: <duration>, from: <time>, location: <location>)",
    "date.truncate(t: <time>, unit: <duration>, location: <location>)",
  ],
  duration: [
    "duration(v: <int>)",
    "duration(v: string(v: <duration>))",
    "(-<duration>)",
    "date.scale(d: <duration>, n: 3)",
  ],
};

const FORMS_OF_ANY_TYPE = [
  "(if <bool> then <T> else <T>)",
  "(if <bool> then <T> else <T>)",
  "[<T>, <T>][1]",
  "{a: <T>, b: <any>}.a",
  "((x, y=<T>) => if <bool> then x else y)(x: <T>)",
  "(<T> |> ((v=<-) => { base = {a: <any>} return {base with a: v}.a })())",
  "dict.get(dict: [<string>: <T>], key: <string>, default: <T>)",
];

export function expression(type: Type, depth: number, scope: Scope): string {
  const { random, names, mistakes } = scope;
  if (depth === 0 || random.chance(0.15)) {
    const named = names.filter(([, other]) => other === type);
    return named.length > 0 && random.chance(0.7) ? random.pick(named)[0] : random.pick(LITERALS[type]);
  }
  const chosen: Record<string, Type> = { T: type, cell: random.pick(CELL_TYPES), any: random.pick(TYPES) };
  const form = random.pick(random.chance(0.2) ? FORMS_OF_ANY_TYPE : FORMS[type]);
  return form.replace(/<(\w+)>/g, (_, hole: string) => {
    if (hole === "regex") return random.pick(REGEXES);
    if (hole === "location") return random.pick(LOCATIONS);
    return expression(random.chance(mistakes) ? random.pick(TYPES) : (chosen[hole] ?? hole), depth - 1, scope);
  });
}
