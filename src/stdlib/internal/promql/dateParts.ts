import { type Builtin, define } from "../../../interpreter/define.js";
import { daysFromCivil, daysInMonth } from "../../../values/calendar.js";
import { floatToInt } from "../../../values/integer.js";
import { type CivilTime, toCivilTime } from "../../../values/time.js";

/** 1970-01-01 was a Thursday. */
const EPOCH_WEEKDAY = 4;

export const promqlYear = datePart("year", ({ year }) => year);
export const promqlMonth = datePart("month, from 1,", ({ month }) => month);
export const promqlDayOfMonth = datePart("day of the month", ({ day }) => day);
export const promqlDaysInMonth = datePart("number of days in the month", ({ year, month }) => daysInMonth(year, month));
export const promqlHour = datePart("hour", ({ hour }) => hour);
export const promqlMinute = datePart("minute", ({ minute }) => minute);
export const promqlDayOfWeek = datePart(
  "day of the week, from 0 for Sunday,",
  ({ year, month, day }) => ((daysFromCivil(year, month, day) % 7) + 7 + EPOCH_WEEKDAY) % 7,
);

function datePart(name: string, read: (time: CivilTime) => number): Builtin<{ readonly timestamp: number }> {
  return define({
    signature: "(timestamp: float) => float",
    summary: `Gives the ${name} in UTC for a number of seconds since 1970.`,
    call: ({ timestamp }) => read(toCivilTime(floatToInt(timestamp * 1e9))),
  });
}
