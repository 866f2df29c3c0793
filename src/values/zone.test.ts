import fc from "fast-check";
import t from "tap";
import { formatTime, parseTime } from "./time.js";
import { Zone } from "./zone.js";

const zone = (name: string) => Zone.find(name) as Zone;
const toClock = (name: string, text: string) => formatTime(zone(name).toClock(parseTime(text) as bigint));
const fromClock = (name: string, text: string) => formatTime(zone(name).fromClock(parseTime(text) as bigint));

t.test("names are those of the IANA database, in its case", async (t) => {
  const links = [
    "US/Eastern",
    "Asia/Kolkata",
    "Europe/Kyiv",
    "Etc/GMT+5",
    "EST5EDT",
    "NZ-CHAT",
    "America/Knox_IN",
    "GB",
  ];
  t.same(
    [...links, ...Intl.supportedValuesOf("timeZone")].filter((name) => !Zone.find(name)),
    [],
  );
  const wrong = [
    "europe/berlin",
    "Europe/BERLIN",
    "us/Eastern",
    "US/EASTERN",
    "Utc",
    "PST",
    "ACT",
    "+02:00",
    "Mars/Olympus",
  ];
  t.same(
    wrong.filter((name) => Zone.find(name)),
    [],
  );
});

t.test("clocks change at the very nanosecond", async (t) => {
  t.equal(toClock("Europe/Berlin", "2021-03-28T00:59:59.999999999Z"), "2021-03-28T01:59:59.999999999Z");
  t.equal(toClock("Europe/Berlin", "2021-03-28T01:00:00Z"), "2021-03-28T03:00:00Z");
  t.equal(toClock("America/New_York", "1880-01-01T12:00:00Z"), "1880-01-01T07:03:58Z", "offsets have seconds");
});

t.test("a repeated reading is its first instant, and a skipped one is the instant of the skip", async (t) => {
  t.equal(fromClock("Europe/Berlin", "2021-10-31T02:30:00Z"), "2021-10-31T00:30:00Z");
  t.equal(fromClock("Europe/Berlin", "2021-03-28T02:30:00Z"), "2021-03-28T01:00:00Z");
  t.equal(fromClock("Pacific/Apia", "2011-12-30T12:00:00Z"), "2011-12-30T10:00:00Z");
});

t.test("a reading leads back to an instant with that reading, and never to a later one", async (t) => {
  const names = fc.constantFrom("Europe/Berlin", "America/Sao_Paulo", "Australia/Lord_Howe", "Pacific/Apia");
  const property = fc.property(names, fc.bigInt(-(2n ** 62n), 2n ** 62n), (name, instant) => {
    const clock = zone(name).toClock(instant);
    const back = zone(name).fromClock(clock);
    return back <= instant && zone(name).toClock(back) === clock;
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1970, numRuns: 500 }));
});
