import type { RE2JS } from "re2js";
import { loadDependency } from "../base/loadDependency.js";
import { FluxError } from "./fluxError.js";

const re2js = loadDependency<typeof import("re2js")>("re2js");

const TEXTS = String.raw`(?:[\w !"#%&',/:;<=>@~|^$-]|\\[ -/:-@[-^{-~]){0,2000}`;
/**
 * Texts, anchors and alternatives, with at most one group, as a dashboard's variables make them. JavaScript's own
 * engine reads these alike and cannot backtrack far in them, and it need not be loaded.
 */
const PLAIN = new RegExp(String.raw`^${TEXTS}(?:\(${TEXTS}\)${TEXTS})?$`);

/** A regular expression in RE2 syntax, which matches in linear time. It is compiled at its first use. */
export class Regex {
  #compiled: RE2JS | undefined;
  #tester: Pick<RegExp, "test"> | undefined;
  // Tag columns repeat one value down a table, so the last answer is usually the next.
  #lastText: string | undefined;
  #lastAnswer = false;

  constructor(readonly source: string) {}

  /** Compiles at once, for a pattern that the parser has not seen. */
  static checked(source: string): Regex {
    const regex = new Regex(source);
    regex.#compiled = regex.compiled;
    return regex;
  }

  get compiled(): RE2JS {
    try {
      this.#compiled ??= re2js().RE2JS.compile(spellUnicodeClasses(this.source));
      return this.#compiled;
    } catch (error) {
      if (!(error instanceof re2js().RE2JSException)) throw error;
      // The reference always quotes the faulty part, even an empty one.
      throw new FluxError(error.message.endsWith("`") ? error.message : `${error.message}: \`\``, "unknown");
    }
  }

  /** Whether it matches anywhere in the text. */
  test(text: string): boolean {
    if (text !== this.#lastText) {
      this.#tester ??= PLAIN.test(this.source) ? new RegExp(this.source) : this.compiled;
      this.#lastAnswer = this.#tester.test(text);
      this.#lastText = text;
    }
    return this.#lastAnswer;
  }
}

const CATEGORIES =
  "C other,Cc control,Cf format,Co privateuse,L letter,Ll lowercaseletter,Lm modifierletter,Lo otherletter," +
  "Lt titlecaseletter,Lu uppercaseletter,M mark,Mc spacingmark,Me enclosingmark,Mn nonspacingmark,N number," +
  "Nd decimalnumber,Nd digit,Nl letternumber,No othernumber,P punctuation,P punct,Pc connectorpunctuation," +
  "Pd dashpunctuation,Pe closepunctuation,Pf finalpunctuation,Pi initialpunctuation,Po otherpunctuation," +
  "Ps openpunctuation,S symbol,Sc currencysymbol,Sk modifiersymbol,Sm mathsymbol,So othersymbol,Z separator," +
  "Zl lineseparator,Zp paragraphseparator,Zs spaceseparator";

/** The reference takes `\p{greek}` and `\p{Letter}`, where re2js knows only `\p{Greek}` and `\p{L}`. */
function spellUnicodeClasses(pattern: string): string {
  return pattern.replace(/\\Q.*?(?:\\E|$)|(\\[pP]\{\^?)([\w -]+)\}|\\./gs, (whole, opening?: string, name?: string) =>
    name === undefined ? whole : `${opening}${usualSpelling(name)}}`,
  );
}

function usualSpelling(name: string): string {
  const plain = name.toLowerCase().replace(/[_ -]/g, "");
  const category = new RegExp(`(\\w+) ${plain}\\b`).exec(CATEGORIES)?.[1];
  return category ?? (/^[A-Z][a-z]/.test(name) ? name : plain.charAt(0).toUpperCase() + plain.slice(1));
}
