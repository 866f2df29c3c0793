// Spreadsheets write 1234.5 as 1,234.5, 1.234,5 or 1 234,5. Most spellings can mean one number only.
// One such as 1,234 can mean two, and is read only if the file's other numbers show its decimal mark.
import { FixtureFault, shown } from "../fixtureError.js";

export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^[+-]?[1-9]\d{0,2}(?:[,'’ \u00a0\u202f]\d{3})+(?:\.\d+)?$/,
  ",": /^[+-]?[1-9]\d{0,2}(?:[.'’ \u00a0\u202f]\d{3})+(?:,\d+)?$/,
};
const WITH_COMMA = /^[+-]?\d+(?:,\d+)?(?:e[+-]?\d+)?$/i;
const IP_ADDRESS = /^\d{1,3}(?:\.\d{3}){3}$/;

export function isNumber(text: string): boolean {
  if (!/^[\d.+-]/.test(text)) return false;
  return readAs(".", text) !== undefined || (readAs(",", text) !== undefined && !IP_ADDRESS.test(text));
}

/** The decimal mark that a number shows beyond doubt. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (/^-?\d+\.(?:\d\d?|\d{4,})$/.test(text)) return ".";
  if (!/[.,]/.test(text) || IP_ADDRESS.test(text)) return undefined;
  const [withPoint, withComma] = [readAs(".", text), readAs(",", text)];
  if ((withPoint === undefined) === (withComma === undefined)) return undefined;
  return withPoint === undefined ? "," : ".";
}

/** A number as JavaScript spells it, or undefined if the text is none. `marks` are those that its file shows. */
export function respell(text: string, marks: ReadonlySet<DecimalMark>): string | undefined {
  if (!marks.has(",") && PLAIN.test(text)) return text;
  const [withPoint, withComma] = [readAs(".", text), readAs(",", text)];
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) return withPoint ?? withComma;
  if (marks.size === 1) return marks.has(".") ? withPoint : withComma;
  const hint = 'save it with no separator of thousands, or give the decimal mark first in the datatype: "double:,."';
  throw new FixtureFault(`${shown(text)} could be ${withPoint} or ${withComma}`, hint);
}

/** As `respell`, by a format of `influx write`: the decimal mark, then characters to pass over. */
export function respellBy(format: string, text: string): string | undefined {
  const [mark, ...ignored] = format;
  const kept = [...text].filter((character) => !ignored.includes(character) && /\S/.test(character));
  if (mark !== "." && kept.includes(".")) return undefined;
  const plain = kept.join("").replace(mark, ".");
  return PLAIN.test(plain) ? plain : undefined;
}

function readAs(mark: DecimalMark, text: string): string | undefined {
  if (mark === "." && PLAIN.test(text)) return text;
  if (!GROUPED[mark].test(text) && !(mark === "," && WITH_COMMA.test(text))) return undefined;
  return text.replace(mark === "." ? /[^\d.+-]/g : /[^\de,+-]/gi, "").replace(",", ".");
}
