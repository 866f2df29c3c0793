// Flux and `influx write` describe a time's format as Go does, by showing how one particular moment,
// Mon Jan 2 15:04:05 MST 2006, would be written. A layout is cut into literal text and elements
// such as "2006" or "Jan", each of which then takes its part from the front of the text.
import { civilFromDays, daysFromCivil, daysInMonth } from "../values/calendar.js";
import { FluxError } from "../values/fluxError.js";
import type { CivilTime } from "../values/time.js";

export interface WrittenTime extends CivilTime {
  /** Seconds east of UTC. Undefined if the text does not say. */
  readonly offset?: number;
  /** A zone given by its abbreviation, which is not enough to find its offset. */
  readonly zoneName?: string;
}

type Parts = { -readonly [Name in keyof WrittenTime]: WrittenTime[Name] } & { afternoon?: boolean; yearDay?: number };

interface Element {
  readonly pattern: RegExp;
  /** Records what matched. Gives the name of the part if it is out of range. */
  readonly apply: (parts: Parts, text: string) => string | undefined;
}

/** Either an element or literal text. */
interface Piece extends Element {
  readonly spelling: string;
}

const NAMED_LAYOUTS = new Map([
  ["RFC3339", "2006-01-02T15:04:05Z07:00"],
  ["RFC3339Nano", "2006-01-02T15:04:05.999999999Z07:00"],
]);
const ELEMENTS =
  /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d))/;
const MONTHS = "January February March April May June July August September October November December";
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";

let last: { readonly layout: string; readonly pieces: readonly Piece[] } | undefined;

/** Reads a time in a Go layout, or in "RFC3339" or "RFC3339Nano". Throws in the reference's words. */
export function parseTimeLayout(text: string, layoutOrName: string): WrittenTime {
  const layout = NAMED_LAYOUTS.get(layoutOrName) ?? layoutOrName;
  if (last?.layout !== layout) last = { layout, pieces: piecesOf(layout) };
  const refuse = (cause: string): FluxError => new FluxError(`parsing time ${quoteBytes(text)}${cause}`, "unknown");
  const parts: Parts = { year: 0, month: 1, day: 1, hour: 0, minute: 0, second: 0, nanosecond: 0 };
  let at = 0;
  for (const { pattern, apply, spelling } of last.pieces) {
    pattern.lastIndex = at;
    const match = pattern.exec(text)?.[0];
    if (match === undefined) {
      throw refuse(` as ${quoteBytes(layout)}: cannot parse ${quoteBytes(text.slice(at))} as ${quoteBytes(spelling)}`);
    }
    const outOfRange = apply(parts, match);
    if (outOfRange) throw refuse(`: ${outOfRange} out of range`);
    at += match.length;
  }
  if (at < text.length) throw refuse(`: extra text: ${quoteBytes(text.slice(at))}`);
  if (parts.afternoon !== undefined && parts.hour <= 12) parts.hour = (parts.hour % 12) + (parts.afternoon ? 12 : 0);
  if (parts.yearDay !== undefined) {
    const date = civilFromDays(daysFromCivil(parts.year, 1, parts.yearDay));
    if (date.year !== parts.year) throw refuse(": day-of-year out of range");
    return { ...parts, ...date };
  }
  if (parts.day < 1 || parts.day > daysInMonth(parts.year, parts.month)) throw refuse(": day out of range");
  return parts;
}

function piecesOf(layout: string): Piece[] {
  const spellings = layout.split(ELEMENTS);
  return spellings.flatMap((spelling, index) => {
    if (index % 2 === 0) return spelling === "" ? [] : [{ spelling, ...literal(spelling) }];
    const piece = { spelling, ...element(spelling) };
    // Seconds may have a fraction even where the layout shows none.
    const impliesFraction = /^0?5$/.test(spelling) && !/^[.,]/.test(spellings[index + 2] ?? "");
    return impliesFraction ? [piece, { spelling, ...element(".9") }] : [piece];
  });
}

function literal(spelling: string): Element {
  return ignored(new RegExp(spelling.replace(/[^\w ]/g, "\\$&").replace(/ +/g, "(?: +|$)"), "y"));
}

function element(spelling: string): Element {
  const digits = spelling.startsWith("0") ? /\d\d/y : /\d\d?/y;
  switch (spelling) {
    case "2006":
      return number("year", /\d{4}/y);
    case "06":
      return setting(digits, (text) => ({ year: Number(text) + (Number(text) >= 69 ? 1900 : 2000) }));
    case "January":
    case "Jan":
      return setting(names(MONTHS, spelling), (text) => ({ month: monthNumber(text) }));
    case "Monday":
    case "Mon":
      return ignored(names(WEEKDAYS, spelling));
    case "01":
    case "1":
      return number("month", digits, 1, 12);
    case "02":
    case "2":
      return number("day", digits);
    case "_2":
      return number("day", / ?\d\d?/y);
    case "002":
      return number("yearDay", /\d{3}/y);
    case "__2":
      return number("yearDay", / {0,2}\d{1,3}/y);
    case "15":
      return number("hour", digits, 0, 23);
    case "03":
    case "3":
      return number("hour", digits, 0, 12);
    case "04":
    case "4":
      return number("minute", digits, 0, 59);
    case "05":
    case "5":
      return number("second", digits, 0, 59);
    case "PM":
    case "pm":
      return setting(spelling === "PM" ? /[AP]M/y : /[ap]m/y, (text) => ({ afternoon: /p/i.test(text) }));
    case "MST":
      return setting(/[A-Z]{3,4}T|[A-Z]{3}/y, (text) => (text === "UTC" ? { offset: 0 } : { zoneName: text }));
    default:
      return /^[.,]/.test(spelling) ? fraction(spelling) : offset(spelling);
  }
}

function ignored(pattern: RegExp): Element {
  return { pattern, apply: () => undefined };
}

function setting(pattern: RegExp, read: (text: string) => Partial<Parts>): Element {
  return { pattern, apply: (parts, text) => void Object.assign(parts, read(text)) };
}

function number(name: keyof CivilTime | "yearDay", pattern: RegExp, least = 0, most = 9999): Element {
  const apply = (parts: Parts, text: string): string | undefined => {
    const value = Number(text);
    parts[name] = value;
    return value < least || value > most ? name : undefined;
  };
  return { pattern, apply };
}

function names(list: string, spelling: string): RegExp {
  const choices = list.split(" ").map((name) => (spelling.length === 3 ? name.slice(0, 3) : name));
  return new RegExp(choices.join("|"), "iy");
}

function monthNumber(name: string): number {
  return (
    MONTHS.toLowerCase()
      .split(" ")
      .findIndex((month) => month.startsWith(name.toLowerCase())) + 1
  );
}

function fraction(spelling: string): Element {
  const pattern = spelling[1] === "9" ? /(?:[.,]\d+)?/y : new RegExp(`[.,]\\d{${spelling.length - 1}}`, "y");
  return setting(pattern, (text) => ({ nanosecond: Number(text.slice(1, 10).padEnd(9, "0")) }));
}

function offset(spelling: string): Element {
  const signed = `[+-]${spelling.slice(1).replace(/\d/g, "\\d")}`;
  const apply = (parts: Parts, text: string): string | undefined => {
    const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
    parts.offset = (hours * 3600 + minutes * 60 + seconds) * (text[0] === "-" ? -1 : 1);
    if (hours > 24) return "time zone offset hour";
    return minutes > 60 ? "time zone offset minute" : seconds > 60 ? "time zone offset second" : undefined;
  };
  return { pattern: new RegExp(spelling[0] === "Z" ? `Z|${signed}` : signed, "y"), apply };
}

/** These messages spell all but printable ASCII as bytes. */
function quoteBytes(text: string): string {
  const spell = (character: string): string => Buffer.from(character).toString("hex").replace(/../g, "\\x$&");
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[^ -\x7f]/gu, spell)}"`;
}
