// An instant is a bigint of nanoseconds since 1970-01-01T00:00:00Z. `Time` marks one as a Flux value.
import { type CivilDate, civilFromDays, daysFromCivil, daysInMonth } from "./calendar.js";
import { DAY, type Duration, SECOND } from "./duration.js";
import { floorDivide, wrapInt } from "./integer.js";

export class Time {
  constructor(readonly nanoseconds: bigint) {}
}

export interface CivilTime extends CivilDate {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nanosecond: number;
}

/** The date and clock in UTC. */
export function toCivilTime(instant: bigint): CivilTime {
  const days = floorDivide(instant, DAY);
  const ofDay = Number(instant - days * DAY);
  const seconds = Math.floor(ofDay / 1e9);
  const { year, month, day } = civilFromDays(Number(days));
  return {
    year,
    month,
    day,
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    nanosecond: ofDay % 1e9,
  };
}

/** The whole seconds since 1970, reading the clock as UTC. */
export function civilSeconds({ year, month, day, hour, minute, second }: CivilTime): number {
  return daysFromCivil(year, month, day) * 86_400 + hour * 3600 + minute * 60 + second;
}

/** `offset` is in seconds east of UTC. An instant outside the years 1677 to 2262 wraps, as in the reference. */
export function fromCivilTime(civil: CivilTime, offset = 0): bigint {
  return wrapInt(BigInt(civilSeconds(civil) - offset) * SECOND + BigInt(civil.nanosecond));
}

/** Adds in UTC: months first, stopping at the end of a shorter month, then nanoseconds. */
export function addDuration(instant: bigint, { months, nanoseconds }: Duration): bigint {
  return wrapInt(addMonths(instant, months) + nanoseconds);
}

/** Keeps the time of day, and stops at the end of a shorter month. The result is not wrapped to 64 bits. */
export function addMonths(instant: bigint, months: bigint): bigint {
  if (months === 0n) return instant;
  const days = Number(floorDivide(instant, DAY));
  const civil = civilFromDays(days);
  const monthCount = civil.year * 12 + civil.month - 1 + Number(months);
  const year = Math.floor(monthCount / 12);
  const month = monthCount - year * 12 + 1;
  return instant + BigInt(daysFromCivil(year, month, Math.min(civil.day, daysInMonth(year, month))) - days) * DAY;
}

/** Neighbouring rows nearly always share their date, so it is spelt once. */
let latestDay = { start: 0n, stop: 0n, date: "" };
const SIXTY = Array.from({ length: 60 }, (_, value) => pad(value, 2));

/** RFC 3339 in UTC with no trailing zeros, as in CSV: `2024-03-10T12:00:00.5Z`. */
export function formatTime(instant: bigint): string {
  if (instant < latestDay.start || instant >= latestDay.stop) {
    const start = floorDivide(instant, DAY) * DAY;
    latestDay = { start, stop: start + DAY, date: toSeconds(toCivilTime(start)).slice(0, -"00:00:00".length) };
  }
  const ofDay = Number(instant - latestDay.start);
  const seconds = Math.floor(ofDay / 1e9);
  const clock = `${SIXTY[Math.floor(seconds / 3600)]}:${SIXTY[Math.floor(seconds / 60) % 60]}:${SIXTY[seconds % 60]}`;
  const fraction = ofDay % 1e9 === 0 ? "" : `.${pad(ofDay % 1e9, 9).replace(/0+$/, "")}`;
  return `${latestDay.date}${clock}${fraction}Z`;
}

/** RFC 3339 in UTC with nine decimals, as `string` and `display` give it. */
export function formatTimeFully(instant: bigint): string {
  const civil = toCivilTime(instant);
  return `${toSeconds(civil)}.${pad(civil.nanosecond, 9)}Z`;
}

/** A spelling of times: its groups, and the largest second, offset hour and offset minute that it allows. */
type Spelling = readonly [pattern: RegExp, second: number, offsetHours: number, offsetMinutes: number];

const LITERAL: Spelling = [
  /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:Z|([+-])(\d\d):(\d\d)))?$/,
  60,
  23,
  59,
];
const CONVERTED: Spelling = [
  /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d?):(\d\d):(\d\d)(?:[.,](\d+))?(?:Z|([+-])(\d\d):(\d\d)))?$/,
  59,
  24,
  60,
];

/** Reads what a Flux literal allows: RFC 3339, a leap second, or a date alone. Undefined if malformed. */
export function parseTime(text: string): bigint | undefined {
  return WHOLE_SECONDS_IN_UTC.test(text) ? parseWholeSeconds(text) : parseAs(text, LITERAL);
}

/** The usual spelling, on a day that every month has. Its fields stand at fixed places, and all are in range. */
const WHOLE_SECONDS_IN_UTC =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:Z|\+00:00)$/;

function parseWholeSeconds(text: string): bigint {
  const days = daysFromCivil(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
  const seconds = days * 86_400 + twoDigits(text, 11) * 3600 + twoDigits(text, 14) * 60 + twoDigits(text, 17);
  return wrapInt(BigInt(seconds) * SECOND);
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + (text.charCodeAt(at + 1) - 48);
}

/** Reads what `time(v:)` allows: no leap second, but an hour of one digit and a decimal comma. */
export function parseConvertedTime(text: string): bigint | undefined {
  return parseAs(text, CONVERTED);
}

function parseAs(text: string, [pattern, lastSecond, mostHours, mostMinutes]: Spelling): bigint | undefined {
  const match = pattern.exec(text);
  const civil = match && civilTimeOf(match, lastSecond);
  if (!civil) return undefined;
  const offsetHours = Number(match[9] ?? 0);
  const offsetMinutes = Number(match[10] ?? 0);
  if (offsetHours > mostHours || offsetMinutes > mostMinutes) return undefined;
  return fromCivilTime(civil, (offsetHours * 60 + offsetMinutes) * (match[8] === "-" ? -60 : 60));
}

/** Reads a match whose first seven groups run from the year to the fraction. Undefined if one is out of range. */
export function civilTimeOf(match: RegExpExecArray, lastSecond = 59): CivilTime | undefined {
  const year = Number(match[1]);
  const month = Number(match[2]);
  const day = Number(match[3]);
  const hour = Number(match[4] ?? 0);
  const minute = Number(match[5] ?? 0);
  const second = Number(match[6] ?? 0);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  if (hour > 23 || minute > 59 || second > lastSecond) return undefined;
  const nanosecond = match[7] === undefined ? 0 : Number(match[7].padEnd(9, "0").slice(0, 9));
  return { year, month, day, hour, minute, second, nanosecond };
}

function toSeconds({ year, month, day, hour, minute, second }: CivilTime): string {
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}T${pad(hour, 2)}:${pad(minute, 2)}:${pad(second, 2)}`;
}

function pad(value: number, width: number): string {
  return String(value).padStart(width, "0");
}
