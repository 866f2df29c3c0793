const CATEGORIES =
  "C other,Cc control,Cf format,Co privateuse,L letter,Ll lowercaseletter,Lm modifierletter,Lo otherletter," +
  "Lt titlecaseletter,Lu uppercaseletter,M mark,Mc spacingmark,Me enclosingmark,Mn nonspacingmark,N number," +
  "Nd decimalnumber,Nd digit,Nl letternumber,No othernumber,P punctuation,P punct,Pc connectorpunctuation," +
  "Pd dashpunctuation,Pe closepunctuation,Pf finalpunctuation,Pi initialpunctuation,Po otherpunctuation," +
  "Ps openpunctuation,S symbol,Sc currencysymbol,Sk modifiersymbol,Sm mathsymbol,So othersymbol,Z separator," +
  "Zl lineseparator,Zp paragraphseparator,Zs spaceseparator";

/** The reference takes `\p{greek}` and `\p{Letter}`, where re2js knows only `\p{Greek}` and `\p{L}`. */
export function spellUnicodeClasses(pattern: string): string {
  return pattern.replace(/\\Q.*?(?:\\E|$)|(\\[pP]\{\^?)([\w -]+)\}|\\./gs, (whole, opening?: string, name?: string) =>
    name === undefined ? whole : `${opening}${usualSpelling(name)}}`,
  );
}

function usualSpelling(name: string): string {
  const plain = name.toLowerCase().replace(/[_ -]/g, "");
  const category = new RegExp(`(\\w+) ${plain}\\b`).exec(CATEGORIES)?.[1];
  return category ?? (/^[A-Z][a-z]/.test(name) ? name : plain.charAt(0).toUpperCase() + plain.slice(1));
}
